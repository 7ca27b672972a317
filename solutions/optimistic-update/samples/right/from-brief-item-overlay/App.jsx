import { useState } from 'react';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { fetchTodos, saveTodo } from './api.ts';

function Item({ todo, onFail }) {
  const client = useQueryClient();
  const save = useMutation({
    mutationFn: saveTodo,
    onSuccess: async (saved) => {
      await client.cancelQueries({ queryKey: ['todos'] });
      client.setQueryData(['todos'], (list) => list.map((other) => (other.id === saved.id ? saved : other)));
    },
    onError: () => onFail(todo.title),
    onSettled: () => {
      void client.invalidateQueries({ queryKey: ['todos'] });
    },
  });
  const done = save.isPending ? save.variables.completed : todo.completed;
  return (
    <li>
      <input
        type="checkbox"
        aria-label={`Mark "${todo.title}" as ${done ? 'open' : 'done'}`}
        checked={done}
        disabled={save.isPending}
        onChange={() => save.mutate({ id: todo.id, completed: !done })}
      />
      {done ? <s>{todo.title}</s> : todo.title} {save.isPending && <em>saving…</em>}
    </li>
  );
}

export default function App() {
  const { data, isPending } = useQuery({ queryKey: ['todos'], queryFn: fetchTodos });
  const [failed, setFailed] = useState(null);
  if (isPending) return <p>Loading…</p>;
  return (
    <main>
      <h1>My tasks ✅</h1>
      {failed && (
        <p>
          Failed to save “{failed}”. <button onClick={() => setFailed(null)}>Dismiss</button>
        </p>
      )}
      <ul>
        {data?.map((todo) => (
          <Item key={todo.id} todo={todo} onFail={setFailed} />
        ))}
      </ul>
    </main>
  );
}
