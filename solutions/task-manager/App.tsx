import { type SubmitEvent, useState } from 'react';
import { type Task, useSavedTasks } from './useSavedTasks.ts';

const FILTERS = [
  { name: 'All', keeps: () => true },
  { name: 'Active', keeps: (task: Task) => !task.done },
  { name: 'Completed', keeps: (task: Task) => task.done },
] as const;

export default function App() {
  const [tasks, setTasks] = useSavedTasks();
  const [filter, setFilter] = useState<(typeof FILTERS)[number]>(FILTERS[0]);
  const [draft, setDraft] = useState('');

  function add(event: SubmitEvent) {
    event.preventDefault();
    const text = draft.trim();
    if (text === '') return;
    setTasks([...tasks, { id: crypto.randomUUID(), text, done: false }]);
    setDraft('');
  }

  function toggle(id: string) {
    setTasks(tasks.map((task) => (task.id === id ? { ...task, done: !task.done } : task)));
  }

  function remove(id: string) {
    setTasks(tasks.filter((task) => task.id !== id));
  }

  return (
    <div>
      <h1>Tasks</h1>
      <form onSubmit={add}>
        <label>
          New task <input value={draft} onChange={(event) => setDraft(event.target.value)} />
        </label>
        <button type="submit">Add</button>
      </form>
      <fieldset>
        <legend>Show</legend>
        {FILTERS.map((choice) => (
          <label key={choice.name}>
            <input
              type="radio"
              name="filter"
              checked={choice === filter}
              onChange={() => setFilter(choice)}
            />
            {choice.name}
          </label>
        ))}
      </fieldset>
      <ul>
        {tasks.filter(filter.keeps).map((task) => (
          <li key={task.id}>
            <label>
              <input type="checkbox" checked={task.done} onChange={() => toggle(task.id)} />
              {task.text}
            </label>
            <button type="button" aria-label={`Delete ${task.text}`} onClick={() => remove(task.id)}>
              Delete
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
