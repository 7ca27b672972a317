import axios from 'axios';
import { create } from 'zustand';
import { useQuery, useQueryClient } from '@tanstack/react-query';
const URL_ = 'https://api.example.com/todos';
const useStore = create(() => ({ changes: [], failed: false }));
const queues = new Map();
export default function App() {
  const qc = useQueryClient();
  const { changes, failed } = useStore();
  const { data = [], isLoading } = useQuery({
    queryKey: ['t'],
    queryFn: ({ signal }) => axios.get(URL_, { signal }).then((r) => r.data),
    select: (l) => l.toSorted((a, b) => a.title.localeCompare(b.title)),
  });
  function press(id, completed) {
    const change = { id, completed };
    useStore.setState((s) => ({ changes: [...s.changes, change], failed: false }));
    queues.set(
      id,
      (queues.get(id) ?? Promise.resolve()).then(async () => {
        try {
          await axios.patch(`${URL_}/${id}`, { completed });
          await qc.cancelQueries({ queryKey: ['t'] });
          qc.setQueryData(['t'], (l) => l.map((t) => (t.id === id ? { ...t, completed } : t)));
        } catch {
          useStore.setState({ failed: true });
          setTimeout(() => useStore.setState({ failed: false }), 6000);
        }
        useStore.setState((s) => ({ changes: s.changes.filter((c) => c !== change) }));
        qc.invalidateQueries({ queryKey: ['t'] });
      }),
    );
  }
  return (
    <fieldset>
      <legend>To do</legend>
      {isLoading && <progress />}
      <p hidden={!failed}>Something went wrong, so we took that back.</p>
      {data.map((t) => (
        <p key={t.id}>
          <input
            id={'t' + t.id}
            type="checkbox"
            checked={(changes.findLast((c) => c.id === t.id) ?? t).completed}
            onChange={(e) => press(t.id, e.target.checked)}
          />
          <label htmlFor={'t' + t.id}>{t.title}</label>
        </p>
      ))}
    </fieldset>
  );
}
