import { useRef, useState } from 'react';

// The box is uncontrolled, and form.reset() empties it without telling the state.
export default function App() {
  const [items, setItems] = useState([]);
  const [text, setText] = useState('');
  const next = useRef(0);
  function add(event) {
    event.preventDefault();
    if (text.trim()) setItems([...items, { id: next.current++, text, done: false }]);
    event.currentTarget.reset();
  }
  const flip = (id) =>
    setItems((now) => now.map((one) => (one.id === id ? { ...one, done: !one.done } : one)));
  return (
    <div>
      <form onSubmit={add}>
        <input placeholder="Item" onChange={(event) => setText(event.target.value)} />
        <button>Add</button>
      </form>
      <ul>
        {items.map((item) => (
          <li key={item.id}>
            <label>
              <input type="checkbox" checked={item.done} onChange={() => flip(item.id)} /> {item.text}
            </label>
            <button onClick={() => setItems((now) => now.filter((one) => one.id !== item.id))}>Delete</button>
          </li>
        ))}
      </ul>
      <p>{items.filter((one) => !one.done).length} left</p>
    </div>
  );
}
