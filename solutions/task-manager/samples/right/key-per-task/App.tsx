import { useState, useSyncExternalStore } from 'react';

const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function write(key: string, value?: string) {
  if (value === undefined) localStorage.removeItem(key);
  else localStorage.setItem(key, value);
  listeners.forEach((listener) => listener());
}

export default function App() {
  const saved = useSyncExternalStore(subscribe, () => JSON.stringify(Object.entries(localStorage)));
  const [text, setText] = useState('');
  const [marks, setMarks] = useState('xo');
  const tasks = (JSON.parse(saved) as [string, string][]).filter(([, value]) => /^[xo]:.+;$/.test(value));
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) write(crypto.randomUUID(), `o:${text};`);
        setText('');
      }}
    >
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <button>Add</button>
      {Object.entries({ All: 'xo', Active: 'o', Completed: 'x' }).map(([name, value]) => (
        <span
          key={name}
          role="radio"
          tabIndex={0}
          aria-checked={marks === value}
          onClick={() => setMarks(value)}
        >
          {name}
        </span>
      ))}
      <ul>
        {tasks
          .filter(([, value]) => marks.includes(value[0]))
          .map(([key, value]) => (
            <li key={key}>
              <input
                type="checkbox"
                checked={value[0] === 'x'}
                onChange={({ target }) => write(key, (target.checked ? 'x' : 'o') + value.slice(1))}
              />
              {value.slice(2, -1)}
              <button type="button" onClick={() => write(key)}>
                Delete
              </button>
            </li>
          ))}
      </ul>
    </form>
  );
}
