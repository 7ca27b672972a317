import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import axios from 'axios';
import { useState } from 'react';

export default function Todos() {
  const client = useQueryClient();
  const [failures, setFailures] = useState([]);
  const { data = [] } = useQuery({
    queryKey: ['list'],
    queryFn: async () => (await axios('https://api.example.com/todos')).data,
  });
  const flip = (id) =>
    client.setQueryData(['list'], (list) =>
      list.map((t) => (t.id === id ? { ...t, completed: !t.completed } : t)),
    );
  const save = useMutation({
    scope: { id: 'one-at-a-time' },
    mutationFn: (todo) =>
      axios.patch(`https://api.example.com/todos/${todo.id}`, { completed: !todo.completed }),
    onMutate: (todo) => client.cancelQueries().then(() => flip(todo.id)),
    onError: (_, todo) => {
      flip(todo.id);
      setFailures((old) => [...old, todo.title]);
    },
    onSettled: () => {
      if (client.isMutating() < 2) void client.refetchQueries();
    },
  });
  const section = (heading, todos) => (
    <section>
      <h2>{heading}</h2>
      {todos.map((todo) => (
        <label key={todo.id}>
          <input
            type="checkbox"
            style={{ display: 'none' }}
            checked={todo.completed}
            onChange={() => save.mutate(todo)}
          />
          {todo.title.toUpperCase()}
        </label>
      ))}
    </section>
  );
  return (
    <>
      {section(
        'Open',
        data.filter((todo) => !todo.completed),
      )}
      {section(
        'Done',
        data.filter((todo) => todo.completed),
      )}
      {failures.map((title, index) => (
        <p key={index}>Something went wrong with “{title}”</p>
      ))}
    </>
  );
}
