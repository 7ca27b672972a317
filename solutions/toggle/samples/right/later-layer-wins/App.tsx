import { useState } from 'react';
import './t.css';
export default function App({ text }: { text: string }) {
  const [on, setOn] = useState(false);
  return (
    <div className="card">
      <button onClick={() => setOn(!on)}>More</button>
      <p className={on ? 'note open' : 'note'}>{text}</p>
    </div>
  );
}
