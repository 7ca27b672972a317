import { useRef, useState } from 'react';

export function App({ onSelect }) {
  const [cache, setCache] = useState(new Map());
  const [value, setValue] = useState('');
  const [wanted, setWanted] = useState(false);
  const [current, setCurrent] = useState();
  const timer = useRef();
  const entry = cache.get(value);
  const list = Array.isArray(entry) ? entry : [];

  async function load(q) {
    const url = new URL('https://places.example/search');
    url.searchParams.set('q', q);
    const result = await fetch(url).then(
      (r) => (r.ok ? r.json() : false),
      () => false,
    );
    setCache((old) => new Map(old).set(q, result));
  }
  function show(isWanted, place) {
    setWanted(isWanted);
    setCurrent(place);
  }
  function take(place) {
    setValue(place.name);
    show(false);
    onSelect({ ...place });
  }
  function onInput({ target }) {
    const q = target.value;
    setValue(q);
    show(true);
    clearTimeout(timer.current);
    if (q && !cache.get(q)) timer.current = setTimeout(load, 350, q);
  }
  function onKeyDown({ key }) {
    const order = { ArrowDown: list, ArrowUp: list.toReversed() }[key];
    if (order) show(true, order[order.indexOf(current) + 1] ?? order[0]);
    else if (key === 'Escape') show(false);
    else if (key === 'Enter' && current) take(current);
  }
  const open = wanted && list.length > 0;
  return (
    <>
      <input
        aria-label="Place"
        role="combobox"
        aria-autocomplete="list"
        aria-controls="places"
        aria-expanded={open}
        aria-activedescendant={current && `p${current.id}`}
        value={value}
        onChange={onInput}
        onKeyDown={onKeyDown}
        onBlur={() => show(false)}
      />
      <ol id="places" role="listbox" style={{ display: open ? 'block' : 'none' }}>
        {list.map((place) => (
          <li
            key={place.id}
            id={`p${place.id}`}
            role="option"
            aria-selected={place === current}
            onPointerDown={(e) => e.preventDefault()}
            onClick={() => take(place)}
          >
            📍 <b>{place.name}</b>
          </li>
        ))}
      </ol>
      {entry?.length === 0 && 'No matches.'}
      {entry === false && <strong role="alert">Something went wrong</strong>}
    </>
  );
}
