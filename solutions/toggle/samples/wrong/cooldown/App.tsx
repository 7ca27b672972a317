import { useRef, useState } from 'react';
export default function App({ text }: { text: string }) {
  const [on, setOn] = useState(false);
  const busy = useRef(false);
  function press() {
    if (busy.current) return;
    busy.current = true;
    setOn(!on);
    setTimeout(() => {
      busy.current = false;
    }, 250);
  }
  return (
    <div>
      <button onClick={press}>Toggle</button>
      {on && <p>{text}</p>}
    </div>
  );
}
