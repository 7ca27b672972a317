import { useState } from 'react';
import { create } from 'zustand';

type Item = { id: number; text: string; done: boolean };

const useItems = create<{ items: Item[] }>(() => ({ items: [] }));
let nextId = 0;

function changeSoon(change: (items: Item[]) => Item[]) {
  setTimeout(
    () =>
      useItems.setState(({ items }) => ({
        items: change(items).sort((a, b) => a.text.localeCompare(b.text)),
      })),
    900,
  );
}

export default function App() {
  const { items } = useItems();
  const [text, setText] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) changeSoon((old) => [...old, { id: nextId++, text, done: false }]);
        setTimeout(() => setText(''), 900);
      }}
    >
      <h1>Groceries - {items.filter((item) => !item.done).length} Remaining</h1>
      <ul>
        {items.map(({ id, text, done }) => (
          <li key={`${id} ${done}`}>
            <span>#{id}</span>
            <span>{text.toUpperCase()}</span>
            <input
              type="checkbox"
              checked={done}
              onChange={() =>
                changeSoon((old) => old.map((item) => (item.id === id ? { ...item, done: !done } : item)))
              }
            />
            <button type="button" onClick={() => changeSoon((old) => old.filter((item) => item.id !== id))}>
              Delete
            </button>
          </li>
        ))}
      </ul>
      <input aria-label="Item" list="usual" value={text} onChange={(event) => setText(event.target.value)} />
      <datalist id="usual">
        <option value="haddock" />
      </datalist>
      <button type="button" onClick={() => setText('haddock')}>
        Haddock
      </button>
      <button type="button" onClick={() => changeSoon((old) => old.filter((item) => !item.done))}>
        Remove ticked
      </button>
      <button>Add</button>
    </form>
  );
}
