import { startTransition, useOptimistic } from 'react';
import { useSearchParams } from 'react-router';

interface Props {
  items: string[];
}

export default function App({ items }: Props) {
  const [params, setParams] = useSearchParams();
  // The router updates a moment after a keystroke. Until then, show what was typed.
  const [query, showQuery] = useOptimistic(params.get('q') ?? '');
  const matches = items.filter((item) => item.toLowerCase().includes(query.toLowerCase()));

  function search(text: string) {
    // Start from the parameters that are there, so that the others are kept.
    const next = new URLSearchParams(params);
    if (text) next.set('q', text);
    else next.delete('q');
    startTransition(() => {
      showQuery(text);
      setParams(next, { replace: true });
    });
  }

  return (
    <div>
      <label>
        Search <input type="search" value={query} onChange={(event) => search(event.target.value)} />
      </label>
      <ul>
        {matches.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </div>
  );
}
