import { useState } from 'react';
export default function App({ text }) {
  const [on, setOn] = useState(false);
  return (
    <div>
      <span
        role="button"
        tabIndex="0"
        onClick={() => setOn(!on)}
        onKeyDown={(e) => {
          if (e.keyCode === 13 || e.keyCode === 32) setOn(!on);
        }}
      >
        Toggle
      </span>
      {on && <h2>{text}</h2>}
    </div>
  );
}
