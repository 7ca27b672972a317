import { useEffect, useState } from 'react';
import './list.css';
import { Row } from './Row';

export default function App() {
  const [items, setItems] = useState(() => JSON.parse(localStorage.getItem('list') ?? '[]'));
  useEffect(() => localStorage.setItem('list', JSON.stringify(items)), [items]);

  function submit(event) {
    event.preventDefault();
    const text = event.target.product.value.trim();
    if (!text) return alert('Type something first');
    setItems([...items, { id: Math.random(), text }]);
    event.target.reset();
  }

  return (
    <>
      <form onSubmit={submit}>
        <input name="product" />
        <button>Add to list</button>
      </form>
      <label>
        <input
          type="checkbox"
          onChange={({ target }) => setItems(items.map((item) => ({ ...item, done: target.checked })))}
        />
        Tick everything
      </label>
      <ul>
        {items.map((item) => (
          <Row
            key={item.id}
            item={item}
            replace={(...next) => setItems(items.flatMap((other) => (other === item ? next : other)))}
          />
        ))}
      </ul>
      <span>{items.length}</span>
      <span> in all, </span>
      <span>{items.filter((item) => !item.done).length}</span>
      <span>left</span>
    </>
  );
}
