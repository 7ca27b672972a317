import { useQuery } from '@tanstack/react-query';
import axios from 'axios';
import { useEffect, useState } from 'react';

type Place = { id: number; name: string };

export default function App({ onSelect }: { onSelect: (place: Place) => void }) {
  const [text, setText] = useState('');
  const [settled, setSettled] = useState('');
  const [open, setOpen] = useState(false);
  const [cursor, setCursor] = useState<number | null>(null);
  useEffect(() => {
    const id = setTimeout(() => setSettled(text), 500);
    return () => clearTimeout(id);
  }, [text]);
  const { data, isError } = useQuery({
    queryKey: ['places', settled],
    enabled: settled !== '',
    queryFn: async ({ signal }) =>
      (await axios.get<Place[]>('https://places.example/search', { params: { q: settled }, signal })).data,
  });
  const all = settled === text && data ? data : [];
  const shown = open && all.length > 0;
  const shut = () => {
    setOpen(false);
    setCursor(null);
  };
  const pick = (place: Place) => {
    setText(place.name);
    shut();
    onSelect(place);
  };
  return (
    <form
      onSubmit={(e) => {
        e.preventDefault();
        if (cursor !== null) pick(all[cursor]);
      }}
    >
      <input
        placeholder="Find a place"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={shown}
        aria-controls="found"
        aria-activedescendant={cursor === null ? '' : `place-${all[cursor].id}`}
        value={text}
        onBlur={shut}
        onChange={(e) => {
          setText(e.target.value);
          setOpen(true);
          setCursor(null);
        }}
        onKeyDown={({ key }) => {
          if (key === 'Escape') shut();
          if (!all.length || !['ArrowDown', 'ArrowUp'].includes(key)) return;
          setOpen(true);
          setCursor(key === 'ArrowDown' ? ((cursor ?? -1) + 1) % all.length : (cursor || all.length) - 1);
        }}
      />
      {shown && (
        <div role="listbox" id="found">
          {all.map((place, i) => (
            <div
              key={place.id}
              id={`place-${place.id}`}
              role="option"
              aria-selected={i === cursor}
              onMouseDown={() => pick(place)}
            >
              {place.name}
            </div>
          ))}
        </div>
      )}
      {open && data?.length === 0 && <p>No matches found</p>}
      {isError && <p role="alert">Could not load places</p>}
    </form>
  );
}
