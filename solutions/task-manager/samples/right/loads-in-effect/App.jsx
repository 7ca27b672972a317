import { useEffect, useReducer, useState } from 'react';

function read() {
  try {
    return JSON.parse(localStorage.getItem('v1')).list.filter((task) => task.text.length > 0);
  } catch {
    return [];
  }
}

export default function App() {
  const [tasks, change] = useReducer((old, update) => update(old), null);
  const [wanted, setWanted] = useState([true, false]);
  useEffect(() => change(read), []);
  useEffect(() => {
    if (tasks === null) return;
    const timer = setTimeout(() => localStorage.setItem('v1', JSON.stringify({ list: tasks })), 500);
    return () => clearTimeout(timer);
  }, [tasks]);
  if (tasks === null) return <p>Loading</p>;

  function add(event) {
    event.preventDefault();
    const task = { id: Math.random(), text: event.target.elements.task.value.trim(), done: false };
    if (task.text) change((old) => [...old, task]);
    event.target.reset();
  }

  return (
    <main>
      <form onSubmit={add}>
        <input name="task" aria-label="Task" />
        <input type="submit" value="Add" />
      </form>
      <button onClick={() => setWanted([true, false])}>
        all<sup>{tasks.length}</sup>
      </button>
      <button onClick={() => setWanted([false])}>active ({tasks.filter((task) => !task.done).length})</button>
      <button onClick={() => setWanted([true])}>completed</button>
      <ul>
        {tasks
          .filter((task) => wanted.includes(task.done))
          .map(({ id, text, done }) => (
            <li key={id}>
              <label>
                <input
                  type="checkbox"
                  style={{ display: 'none' }}
                  checked={done}
                  onChange={() =>
                    change((old) => old.map((task) => (task.id === id ? { id, text, done: !done } : task)))
                  }
                />
                {text}
              </label>
              <button
                aria-label="Delete"
                onClick={() => confirm('Delete?') && change((old) => old.filter((task) => task.id !== id))}
              >
                ×
              </button>
            </li>
          ))}
      </ul>
    </main>
  );
}
