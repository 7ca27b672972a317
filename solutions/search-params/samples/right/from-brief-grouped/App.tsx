import { useDeferredValue, useSyncExternalStore } from 'react';
const subscribe = (f: () => void) => {
  addEventListener('popstate', f);
  addEventListener('querychange', f);
  return () => {
    removeEventListener('popstate', f);
    removeEventListener('querychange', f);
  };
};
export default function App({ items }: { items: string[] }) {
  const q = useSyncExternalStore(subscribe, () => new URLSearchParams(location.search).get('q') ?? '');
  const slow = useDeferredValue(q).toLowerCase();
  function write(v: string) {
    const rest = location.search
      .slice(1)
      .split('&')
      .filter((p) => p && !p.startsWith('q='));
    history.replaceState(
      null,
      '',
      `${location.pathname}?${[`q=${encodeURIComponent(v)}`, ...rest].join('&')}`,
    );
    dispatchEvent(new Event('querychange'));
  }
  const groups = new Map<string, string[]>();
  for (const i of items)
    if (i.toLowerCase().includes(slow))
      groups.set(i[0].toUpperCase(), [...(groups.get(i[0].toUpperCase()) ?? []), i]);
  return (
    <>
      <search>
        <input value={q} onInput={(e) => write(e.currentTarget.value)} />
      </search>
      <ul>
        {[...groups].map(([g, list]) => (
          <li key={g}>
            <h3>{g}</h3>
            <ul>
              {list.map((i) => (
                <li key={i}>{i}</li>
              ))}
            </ul>
          </li>
        ))}
      </ul>
    </>
  );
}
