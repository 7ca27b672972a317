import { useEffect, useState } from 'react';

const read = () => new URL(window.location.href).searchParams.get('q') ?? '';

export default function App({ items }) {
  const [text, setText] = useState(read);
  useEffect(() => {
    const follow = () => setText(read());
    window.addEventListener('popstate', follow);
    return () => window.removeEventListener('popstate', follow);
  }, []);
  useEffect(() => {
    const timer = setTimeout(() => {
      const url = new URL(window.location.href);
      url.searchParams.set('q', text);
      window.history.pushState(null, '', url);
    }, 300);
    return () => clearTimeout(timer);
  }, [text]);
  const found = items.filter((item) => item.toLowerCase().includes(text.toLowerCase()));
  return (
    <>
      <input type="search" value={text} onChange={(event) => setText(event.target.value)} />
      <select aria-label="Show">
        <option>All kinds</option>
      </select>
      <ul>
        {found.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </>
  );
}
