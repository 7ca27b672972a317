import * as z from 'zod';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

const Saved = z.object({
  filter: z.enum(['All', 'Active', 'Completed']),
  tasks: z.array(z.object({ id: z.number(), title: z.string(), ticked: z.boolean() })),
});

const useStore = create(
  persist((): z.infer<typeof Saved> => ({ filter: 'All', tasks: [] }), {
    name: 'task-store',
    merge: (saved, current) => Saved.safeParse(saved).data ?? current,
  }),
);
const set = (change: Partial<z.infer<typeof Saved>>) => useStore.setState(change);

export function App() {
  const { filter, tasks } = useStore();
  const add = (data: FormData) => {
    const title = (data.get('title') as string).trim();
    const id = Math.max(0, ...tasks.map((task) => task.id)) + 1;
    if (title) set({ tasks: [...tasks, { id, title, ticked: false }] });
  };
  return (
    <>
      <button onClick={() => set({ tasks: tasks.filter((task) => !task.ticked) })}>
        Clear all completed
      </button>
      <form action={add}>
        <input name="title" />
        <button>Add</button>
      </form>
      <ul>
        {Saved.shape.filter.options.map((name) => (
          <li key={name}>
            <button disabled={name === filter} onClick={() => set({ filter: name })}>
              {name}
            </button>
          </li>
        ))}
      </ul>
      <ol>
        {tasks.map(({ id, title, ticked }) => (
          <li key={id} hidden={filter === (ticked ? 'Active' : 'Completed')}>
            <button
              role="checkbox"
              aria-checked={ticked}
              onClick={() =>
                set({ tasks: tasks.map((task) => (task.id === id ? { id, title, ticked: !ticked } : task)) })
              }
            >
              {title}
            </button>
            <button onClick={() => set({ tasks: tasks.filter((task) => task.id !== id) })}>Delete</button>
          </li>
        ))}
      </ol>
    </>
  );
}
