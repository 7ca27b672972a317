import { useForm } from 'react-hook-form';
import { useTasks } from './store.js';

export default function App() {
  const { tasks, filter, choose, add, toggle, remove } = useTasks();
  const { register, handleSubmit, reset, formState } = useForm({ defaultValues: { text: '' } });
  const done = tasks.filter((t) => t.done).length;
  return (
    <>
      <form
        onSubmit={handleSubmit(({ text }) => {
          add(text.trim());
          reset();
        })}
      >
        <label>
          New task <input {...register('text', { validate: (v) => v.trim() !== '' })} />
        </label>
        <button>Add task</button>
        {formState.errors.text && (
          <ul role="alert">
            <li>A task needs some text.</li>
          </ul>
        )}
      </form>
      <select aria-label="Show" value={filter} onChange={(e) => choose(e.target.value)}>
        <option value="all">All ({tasks.length})</option>
        <option value="active">Active ({tasks.length - done})</option>
        <option value="completed">Completed ({done})</option>
      </select>
      <ol>
        {tasks.map((t) => (
          <li key={t.id} hidden={filter !== 'all' && t.done !== (filter === 'completed')}>
            <button
              role="checkbox"
              aria-checked={t.done}
              aria-label={t.done ? 'Completed' : 'Active'}
              onClick={() => toggle(t.id)}
            >
              {t.done ? '☑' : '☐'}
            </button>
            <span>{t.text}</span>
            <button onClick={() => remove(t.id)}>Remove</button>
          </li>
        ))}
      </ol>
    </>
  );
}
