import { useSearchParams } from 'react-router-dom';

export default function App({ items }) {
  const [params, setParams] = useSearchParams();
  const query = params.get('q') ?? '';
  const change = (event) => {
    params.set('q', event.target.value);
    setParams(params);
  };
  return (
    <>
      <input key={query} autoFocus defaultValue={query} onChange={change} />
      <ul>
        {items
          .filter((item) => item.toLowerCase().includes(query.toLowerCase()))
          .map((item) => (
            <li key={item}>
              <a href={`#${item}`}>{item}</a>
            </li>
          ))}
      </ul>
    </>
  );
}
