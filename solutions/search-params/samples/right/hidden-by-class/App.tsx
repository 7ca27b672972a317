import { memo, useDeferredValue, useEffect, useRef } from 'react';
import { useSearchParams } from 'react-router';
import styles from './list.module.css';

export default memo(function App({ items }: { items: string[] }) {
  const [params, setParams] = useSearchParams();
  const query = params.get('q') ?? '';
  const needle = useDeferredValue(query).toLocaleLowerCase();
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (box.current && box.current.value.trim() !== query) box.current.value = query;
  }, [query]);
  return (
    <>
      <input
        ref={box}
        list="suggestions"
        onChange={(event) => {
          const next = new URLSearchParams(params);
          next.set('q', event.target.value.trim());
          setParams(next);
        }}
      />
      <datalist id="suggestions">
        {items.map((item) => (
          <option key={item}>{item}</option>
        ))}
      </datalist>
      <ul>
        {items.map((item) => (
          <li key={item} className={item.toLocaleLowerCase().includes(needle) ? undefined : styles.gone}>
            {item}
          </li>
        ))}
      </ul>
    </>
  );
});
