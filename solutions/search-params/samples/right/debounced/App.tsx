import { useEffect, useRef, useState } from 'react';
import { BrowserRouter, useSearchParams } from 'react-router-dom';

function Search({ items }: { items: string[] }) {
  const [params, setParams] = useSearchParams();
  const query = params.get('q') ?? '';
  const [draft, setDraft] = useState<string | null>(null);
  const timer = useRef(0);

  useEffect(() => {
    const drop = () => {
      window.clearTimeout(timer.current);
      setDraft(() => null);
    };
    window.addEventListener('popstate', drop);
    return () => window.removeEventListener('popstate', drop);
  }, []);

  function type(text: string) {
    setDraft(text);
    window.clearTimeout(timer.current);
    timer.current = window.setTimeout(() => {
      setParams((old) => {
        old.set('q', text);
        return old;
      });
      setDraft(null);
    }, 1000);
  }

  return (
    <form role="search" onSubmit={(event) => event.preventDefault()}>
      <input placeholder="Find" value={draft ?? query} onChange={(event) => type(event.target.value)} />
      {query && (
        <button type="button" onClick={() => type('')}>
          Clear search
        </button>
      )}
      <ul>
        {items
          .filter((item) => item.toLowerCase().includes(query.toLowerCase()))
          .map((item, index) => (
            <li key={index}>
              {index + 1}. {item} <button type="button">Buy</button>
            </li>
          ))}
      </ul>
    </form>
  );
}

export default function App({ items }: { items: string[] }) {
  return (
    <BrowserRouter>
      <Search items={items} />
    </BrowserRouter>
  );
}
