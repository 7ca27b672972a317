import { useState } from 'react';
export default function App() {
  const [items, setItems] = useState([]);
  const [text, setText] = useState('');
  const add = () => {
    if (!text.trim()) return;
    const item = { id: Math.random(), text };
    setItems((all) => [...all, item]);
    setText('');
  };
  return (
    <div>
      <form
        onSubmit={(e) => {
          e.preventDefault();
          add();
        }}
      >
        <input
          value={text}
          onChange={(e) => setText(e.target.value)}
          onKeyDown={(e) => e.key === 'Enter' && add()}
        />
        <button>Add</button>
      </form>
      <ul>
        {items.map((i) => (
          <li key={i.id}>
            <input
              type="checkbox"
              checked={!!i.done}
              onChange={() => setItems(items.map((x) => (x === i ? { ...x, done: !x.done } : x)))}
            />
            {i.text}
            <button onClick={() => setItems(items.filter((x) => x !== i))}>Delete</button>
          </li>
        ))}
      </ul>
      {items.filter((i) => !i.done).length} left
    </div>
  );
}
