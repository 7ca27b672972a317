import { useEffect, useRef, useState } from 'react';
const read = () => new URLSearchParams(location.search).get('q') ?? '';
export default function App({ items }: { items: string[] }) {
  const [q, setQ] = useState(read);
  const t = useRef(0);
  useEffect(() => {
    const f = () => setQ(read());
    addEventListener('popstate', f);
    return () => removeEventListener('popstate', f);
  }, []);
  function type(v: string) {
    setQ(v);
    clearTimeout(t.current);
    t.current = window.setTimeout(() => {
      const u = new URL(location.href);
      u.searchParams.set('q', v);
      history.pushState(null, '', u);
    }, 500);
  }
  return (
    <>
      <input aria-label="Search" value={q} onChange={(e) => type(e.target.value)} />
      <ul>
        {items
          .filter((i) => i.toLowerCase().includes(q.toLowerCase()))
          .map((i) => (
            <li key={i}>{i}</li>
          ))}
      </ul>
    </>
  );
}
