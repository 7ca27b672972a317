import { useSearchParams } from 'react-router';

interface Props {
  items: string[];
}

export default function App({ items }: Props) {
  const [params, setParams] = useSearchParams();
  const query = params.get('q') ?? '';
  const matches = items.filter((item) => item.toLowerCase().includes(query.toLowerCase()));

  function search(text: string) {
    const next = new URLSearchParams(params);
    if (text) next.set('q', text);
    else next.delete('q');
    setParams(next, { replace: true });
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
