import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';

interface Todo {
  id: number;
  title: string;
  completed: boolean;
}

const client = new QueryClient();
const URL = 'https://api.example.com/todos';
const json = (response: Response) =>
  response.ok ? response.json() : Promise.reject(new Error('Bad status'));
const put = (todo: Todo) =>
  client.setQueryData(['todos'], (old: Todo[]) => old.map((other) => (other.id === todo.id ? todo : other)));

function Row({ todo }: { todo: Todo }) {
  const save = useMutation({
    retry: 3,
    mutationFn: (completed: boolean) =>
      fetch(`${URL}/${todo.id}`, { method: 'PATCH', body: JSON.stringify({ ...todo, completed }) }).then(
        json,
      ),
    onSuccess: put,
    onSettled: () => void client.invalidateQueries(),
  });
  const ticked = save.isPending ? save.variables : todo.completed;
  return (
    <li>
      <button
        role="checkbox"
        aria-checked={ticked}
        aria-label={`Done: ${todo.title}`}
        onClick={() => save.mutate(!ticked)}
      />
      {todo.title} {save.isPending && <i>saving…</i>} {save.isError && <b>Failed</b>}
    </li>
  );
}

function List() {
  const { data } = useQuery<Todo[]>({
    queryKey: ['todos'],
    queryFn: ({ signal }) => fetch(URL, { signal }).then(json),
  });
  return (
    <ul>
      {data?.map((todo) => (
        <Row key={todo.id} todo={todo} />
      ))}
    </ul>
  );
}

export const App = () => (
  <QueryClientProvider client={client}>
    <List />
  </QueryClientProvider>
);
