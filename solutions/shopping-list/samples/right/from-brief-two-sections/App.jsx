import { useEffect, useRef, useState } from 'react';
export default function App() {
  const box = useRef();
  const [items, setItems] = useState(() => JSON.parse(localStorage.getItem('list')) ?? []);
  useEffect(() => localStorage.setItem('list', JSON.stringify(items)), [items]);
  const add = () => {
    const text = box.current.value.trim();
    box.current.value = '';
    box.current.focus();
    if (text) setItems([...items, { id: Math.max(0, ...items.map((i) => i.id)) + 1, text, done: false }]);
  };
  const section = (title, done) => (
    <section>
      <h2>{title}</h2>
      <ul>
        {items
          .filter((i) => i.done === done)
          .map((item) => (
            <li
              key={item.id}
              onClick={() => setItems(items.map((i) => (i === item ? { ...i, done: !done } : i)))}
            >
              <input type="checkbox" checked={done} readOnly />
              {done ? <s>{item.text}</s> : item.text}
              <button
                onClick={(e) => {
                  e.stopPropagation();
                  setItems(items.filter((i) => i !== item));
                }}
              >
                Remove
              </button>
            </li>
          ))}
      </ul>
    </section>
  );
  return (
    <div>
      <h1>Shopping ({items.filter((i) => !i.done).length} left)</h1>
      <input
        ref={box}
        onKeyUp={(e) => {
          if (e.keyCode === 13) add();
        }}
      />
      <button aria-label="Add item" onClick={add}>
        +
      </button>
      {section('To buy', false)}
      {section('In the basket', true)}
    </div>
  );
}
