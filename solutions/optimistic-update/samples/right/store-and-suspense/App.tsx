import { useSuspenseQuery, useQueryClient } from '@tanstack/react-query';
import { Suspense } from 'react';
import { create } from 'zustand';

type Todo = { id: number; title: string; completed: boolean };

const usePending = create(() => ({ changes: [] as Todo[], failed: false }));

function List() {
  const client = useQueryClient();
  const { changes, failed } = usePending();
  const { data } = useSuspenseQuery({
    queryKey: ['todos'],
    queryFn: async () => ({ todos: (await (await fetch('https://api.example.com/todos')).json()) as Todo[] }),
  });

  async function save(change: Todo) {
    usePending.setState((old) => ({ changes: [...old.changes, change] }));
    const response = await fetch(`https://api.example.com/todos/${change.id}`, {
      method: 'PATCH',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ completed: change.completed }),
    }).catch(() => undefined);
    if (response?.ok) {
      client.setQueryData(['todos'], (old: typeof data) => ({
        todos: old.todos.map((todo) => (todo.id === change.id ? change : todo)),
      }));
    }
    usePending.setState((old) => ({
      changes: old.changes.filter((other) => other !== change),
      failed: old.failed || !response?.ok,
    }));
    setTimeout(() => void client.invalidateQueries({ queryKey: ['todos'] }), 500);
  }

  return (
    <fieldset>
      <label>
        <input type="checkbox" /> Compact view
      </label>
      {data.todos
        .map((todo) => changes.findLast(({ id }) => id === todo.id) ?? todo)
        .map((todo) => (
          <input
            key={todo.id}
            type="checkbox"
            aria-label={todo.title}
            checked={todo.completed}
            onChange={() => void save({ ...todo, completed: !todo.completed })}
          />
        ))}
      <p hidden={!failed}>Error: not saved</p>
    </fieldset>
  );
}

export default function App() {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <List />
    </Suspense>
  );
}
