import { useLocation, useNavigate } from 'react-router';

const escape = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

export default function Finder({ items }) {
  const { search } = useLocation();
  const navigate = useNavigate();
  const params = new URLSearchParams(search);
  const query = params.get('q') || '';
  const pattern = new RegExp(`(${escape(query)})`, 'i');
  const found = items.filter((item) => pattern.test(item));
  const change = (event) => {
    const others = [...params].filter(([name]) => name !== 'q');
    const pairs = [['q', event.target.value], ...others].map((pair) =>
      pair.map(encodeURIComponent).join('='),
    );
    void navigate(`?${pairs.join('&')}`);
  };
  return (
    <main>
      <ul>
        <li>Tip: any letter case will do</li>
      </ul>
      <input type="search" aria-label="Filter" value={query} onChange={change} />
      <p>
        {found.length} of {items.length} for “{query}”
      </p>
      <ul>
        {found.map((item) => (
          <li key={item}>
            {item.split(pattern).map((part, index) => (index % 2 ? <mark key={index}>{part}</mark> : part))}
          </li>
        ))}
      </ul>
    </main>
  );
}
