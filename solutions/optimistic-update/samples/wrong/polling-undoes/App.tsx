import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState } from 'react';
import { useTodos } from './useTodos';
function Todos() {
  const { todos, mutate, errors, busy } = useTodos();
  return (
    <>
      {[false, true].map((done) => (
        <section key={String(done)}>
          <h2>{done ? 'Done' : 'Open'}</h2>
          {todos
            .filter((t) => t.completed === done)
            .map((t) => (
              <div key={t.id}>
                <input
                  type="checkbox"
                  aria-label={`Mark ${t.title} as ${done ? 'open' : 'done'}`}
                  checked={done}
                  disabled={busy.includes(t.id)}
                  onChange={() => mutate({ id: t.id, completed: !done })}
                />
                <span>{t.title}</span>
              </div>
            ))}
        </section>
      ))}
      {errors.map((id) => (
        <p role="alert" key={id}>
          To-do {id} was not saved
        </p>
      ))}
    </>
  );
}
export default function App() {
  const [client] = useState(() => new QueryClient());
  return (
    <QueryClientProvider client={client}>
      <Todos />
    </QueryClientProvider>
  );
}
