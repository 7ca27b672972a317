import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { type Change, fetchTodos, saveTodo, type Todo } from './api.ts';

const queryKey = ['todos'];

export default function App() {
  const queryClient = useQueryClient();
  const { data: todos } = useQuery({ queryKey, queryFn: fetchTodos });
  // The mutation's own isError speaks only of its latest call, and saves can overlap.
  const [failed, setFailed] = useState(false);

  function write({ id, completed }: Change) {
    queryClient.setQueryData<Todo[]>(queryKey, (old) =>
      old?.map((todo) => (todo.id === id ? { ...todo, completed } : todo)),
    );
  }

  const { mutate } = useMutation({
    mutationFn: saveTodo,
    onMutate: async (change) => {
      setFailed(false);
      // A list that is already on its way knows nothing of this change.
      await queryClient.cancelQueries({ queryKey });
      write(change);
    },
    onError: (_error, { id, completed }) => {
      write({ id, completed: !completed });
      setFailed(true);
    },
    onSettled: () => {
      // This save still counts as pending here, so 1 means that it is the last.
      if (queryClient.isMutating() === 1) void queryClient.invalidateQueries({ queryKey });
    },
  });

  return (
    <main>
      <h1>To do</h1>
      {failed && <p role="alert">Saving failed, so your change was undone.</p>}
      <ul>
        {todos?.map(({ id, title, completed }) => (
          <li key={id}>
            <label>
              <input
                type="checkbox"
                checked={completed}
                onChange={() => mutate({ id, completed: !completed })}
              />
              {title}
            </label>
          </li>
        ))}
      </ul>
    </main>
  );
}
