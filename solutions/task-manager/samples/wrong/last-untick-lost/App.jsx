import { useEffect, useRef, useState } from 'react';
const FILTERS = { All: () => true, Active: (t) => !t.done, Completed: (t) => t.done };
const read = (key) => {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
};
function load() {
  const saved = read('tasks');
  return Array.isArray(saved)
    ? saved
        .filter((t) => t && typeof t.text === 'string')
        .map((t) => ({ ...t, done: [read('done')].flat().includes(t.id) }))
    : [];
}
export default function App() {
  const [tasks, setTasks] = useState(load);
  const [filter, setFilter] = useState('All');
  const [text, setText] = useState('');
  const nextId = useRef(Math.max(0, ...tasks.map((t) => t.id)) + 1);
  useEffect(() => {
    localStorage.setItem('tasks', JSON.stringify(tasks.map(({ id, text }) => ({ id, text }))));
    const done = tasks.filter((t) => t.done).map((t) => t.id);
    if (done.length) localStorage.setItem('done', JSON.stringify(done));
  }, [tasks]);
  function add(e) {
    e.preventDefault();
    if (!text.trim()) return;
    setTasks([...tasks, { id: nextId.current++, text, done: false }]);
    setText('');
  }
  const shown = tasks.filter(FILTERS[filter]);
  return (
    <div>
      <form onSubmit={add}>
        <input aria-label="Task" value={text} onChange={(e) => setText(e.target.value)} />
        <button>Add</button>
      </form>
      {Object.keys(FILTERS).map((f) => (
        <button key={f} aria-pressed={f === filter} onClick={() => setFilter(f)}>
          {f}
        </button>
      ))}
      <ul>
        {shown.map((t) => (
          <li key={t.id}>
            <label>
              <input
                type="checkbox"
                checked={t.done}
                onChange={() => setTasks(tasks.map((x) => (x.id === t.id ? { ...x, done: !x.done } : x)))}
              />
              {t.text}
            </label>
            <button onClick={() => setTasks(tasks.filter((x) => x.id !== t.id))}>Delete</button>
          </li>
        ))}
      </ul>
    </div>
  );
}
