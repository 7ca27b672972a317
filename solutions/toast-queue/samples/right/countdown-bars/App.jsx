import { nanoid } from 'nanoid';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { create } from 'zustand';

const useToasts = create((set) => ({
  all: [],
  add: (message, { duration = 5000 } = {}) =>
    set(({ all }) => ({ all: [...all, { id: nanoid(), message, duration }] })),
  close: (id) => set(({ all }) => ({ all: all.filter((one) => one.id !== id) })),
}));

export const useToast = () => useToasts((state) => state.add);

function Card({ message, duration, onClose }) {
  const [spent, setSpent] = useState(0);
  const card = useRef();
  const pointer = useRef(false);
  const tick = useEffectEvent(() => {
    if (pointer.current || card.current.contains(document.activeElement)) return;
    if (spent + 100 >= duration) onClose();
    else setSpent((ms) => ms + 100);
  });
  useEffect(() => {
    const id = setInterval(() => tick(), 100);
    return () => clearInterval(id);
  }, []);
  return (
    <li
      ref={card}
      onMouseEnter={() => (pointer.current = true)}
      onMouseLeave={() => (pointer.current = false)}
    >
      <span>{message}</span>
      <progress value={spent} max={duration} />
      <button onClick={onClose}>dismiss</button>
    </li>
  );
}

export function ToastProvider({ children }) {
  const { all, close } = useToasts();
  return (
    <div>
      {children}
      <aside role="log" aria-label="Your notifications">
        <ul>{all.map((one, i) => i < 3 && <Card key={one.id} {...one} onClose={() => close(one.id)} />)}</ul>
      </aside>
    </div>
  );
}

export default function App() {
  return <h1>Toasts</h1>;
}
