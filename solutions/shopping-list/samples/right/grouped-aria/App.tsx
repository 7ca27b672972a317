import { useState } from 'react';

type Item = { name: string; bought: boolean };

export function App() {
  const [items, setItems] = useState<Item[]>([]);
  const row = (item: Item, index: number) => (
    <li key={index}>
      <button
        role="checkbox"
        aria-checked={item.bought}
        onClick={() =>
          setItems(items.map((other) => (other === item ? { ...item, bought: !item.bought } : other)))
        }
      >
        {item.name}
      </button>
      <button onClick={() => alert('Soon')}>Add a note</button>
      <button
        aria-label={`Remove ${item.name}`}
        onClick={() => setItems(items.filter((other) => other !== item))}
      >
        ×
      </button>
    </li>
  );
  const open = items.filter((item) => !item.bought);
  return (
    <ul>
      <li>
        To buy (<b>{open.length}</b> <i>{open.length === 1 ? 'item' : 'items'}</i> left)
        <ul>{open.map(row)}</ul>
      </li>
      <li>
        In the basket
        <ul>{items.filter((item) => item.bought).map(row)}</ul>
      </li>
      <li>
        <form
          action={(data) => {
            const name = (data.get('name') as string).trim();
            if (name) setItems([...items, { name, bought: false }]);
          }}
        >
          <input name="name" aria-label="New item" required />
          <input type="submit" value="Add" />
        </form>
      </li>
    </ul>
  );
}
