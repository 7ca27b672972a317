import { useSyncExternalStore } from 'react';

function subscribe(notify) {
  window.addEventListener('popstate', notify);
  window.addEventListener('searched', notify);
  return () => {
    window.removeEventListener('popstate', notify);
    window.removeEventListener('searched', notify);
  };
}

function write(text) {
  const url = new URL(window.location.href);
  url.searchParams.set('q', text);
  window.history.pushState(null, '', url);
  window.dispatchEvent(new Event('searched'));
}

export function App({ items }) {
  const search = useSyncExternalStore(subscribe, () => window.location.search);
  const query = new URLSearchParams(search).get('q') ?? '';
  const found = items.filter((item) => item.toUpperCase().indexOf(query.trim().toUpperCase()) >= 0);
  return (
    <>
      <input value={query} onInput={(event) => write(event.target.value)} />
      <ol>
        {found.sort().map((item) => (
          <li key={item}>{item}</li>
        ))}
        {found.length === 0 && <li>Nothing holds “{query}”</li>}
      </ol>
    </>
  );
}
