import { type SubmitEvent, useState } from 'react';

interface Item {
  id: string;
  text: string;
  ticked: boolean;
}

export default function App() {
  const [items, setItems] = useState<Item[]>([]);
  const [draft, setDraft] = useState('');
  const left = items.filter((item) => !item.ticked).length;

  function add(event: SubmitEvent) {
    // Otherwise the browser sends the form and loads a new page.
    event.preventDefault();
    const text = draft.trim();
    if (text === '') return;
    setItems([...items, { id: crypto.randomUUID(), text, ticked: false }]);
    setDraft('');
  }

  function toggle(id: string) {
    setItems(items.map((item) => (item.id === id ? { ...item, ticked: !item.ticked } : item)));
  }

  function remove(id: string) {
    setItems(items.filter((item) => item.id !== id));
  }

  return (
    <div>
      <h1>Shopping list</h1>
      <form onSubmit={add}>
        <label>
          Item <input value={draft} onChange={(event) => setDraft(event.target.value)} />
        </label>
        <button type="submit">Add</button>
      </form>
      <ul>
        {items.map((item) => (
          <li key={item.id}>
            <label>
              <input type="checkbox" checked={item.ticked} onChange={() => toggle(item.id)} />
              {item.text}
            </label>
            <button type="button" aria-label={`Delete ${item.text}`} onClick={() => remove(item.id)}>
              Delete
            </button>
          </li>
        ))}
      </ul>
      <p aria-live="polite">{left} left</p>
    </div>
  );
}
