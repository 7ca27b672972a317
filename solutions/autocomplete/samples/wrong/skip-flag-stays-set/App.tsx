import { type KeyboardEvent, useEffect, useId, useRef, useState } from 'react';

export interface Place {
  id: number;
  name: string;
}

export interface Props {
  onSelect: (place: Place) => void;
}

const SEARCH_URL = 'https://places.example/search';

export default function App({ onSelect }: Props) {
  const id = useId();
  const [text, setText] = useState('');
  const [places, setPlaces] = useState<Place[] | null>(null);
  const [dismissed, setDismissed] = useState(false);
  const [active, setActive] = useState(-1);
  const [failed, setFailed] = useState(false);
  const justChosen = useRef(false);

  useEffect(() => {
    if (justChosen.current) {
      justChosen.current = false;
      return;
    }
    if (!text) return;
    let stale = false;
    const timer = setTimeout(async () => {
      try {
        const response = await fetch(`${SEARCH_URL}?q=${encodeURIComponent(text)}`);
        if (!response.ok) throw new Error(`HTTP ${response.status}`);
        const found: Place[] = await response.json();
        if (stale) return;
        setPlaces(found);
        setActive(-1);
        setFailed(false);
      } catch {
        if (stale) return;
        setPlaces(null);
        setActive(-1);
        setFailed(true);
      }
    }, 300);
    return () => {
      stale = true;
      clearTimeout(timer);
    };
  }, [text]);

  const options = places ?? [];
  const expanded = !dismissed && options.length > 0;

  function type(value: string) {
    setText(value);
    setActive(-1);
    if (!value || dismissed) setPlaces(null);
    setDismissed(false);
  }

  function close() {
    setDismissed(true);
    setActive(-1);
  }

  function choose(place: Place) {
    setText(place.name);
    justChosen.current = true;
    setPlaces(null);
    close();
    onSelect(place);
  }

  function handleKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape') {
      close();
    } else if (event.key === 'ArrowDown' && options.length > 0) {
      event.preventDefault();
      setDismissed(false);
      setActive((active + 1) % options.length);
    } else if (event.key === 'ArrowUp' && expanded) {
      event.preventDefault();
      setActive(active <= 0 ? options.length - 1 : active - 1);
    } else if (event.key === 'Enter') {
      event.preventDefault();
      if (expanded && options[active]) choose(options[active]);
    }
  }

  return (
    <div>
      <label htmlFor={`${id}-input`}>Place</label>{' '}
      <input
        id={`${id}-input`}
        role="combobox"
        autoComplete="off"
        aria-autocomplete="list"
        aria-expanded={expanded}
        aria-controls={`${id}-list`}
        aria-activedescendant={expanded && active >= 0 ? `${id}-option-${active}` : undefined}
        value={text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={handleKeyDown}
        onBlur={close}
      />
      {expanded && (
        <ul
          id={`${id}-list`}
          role="listbox"
          aria-label="Suggestions"
          onMouseDown={(event) => event.preventDefault()}
        >
          {options.map((place, index) => (
            <li
              key={place.id}
              id={`${id}-option-${index}`}
              role="option"
              aria-selected={index === active}
              style={{ background: index === active ? '#dbeafe' : undefined, cursor: 'pointer' }}
              onClick={() => choose(place)}
            >
              {place.name}
            </li>
          ))}
        </ul>
      )}
      {!dismissed && places?.length === 0 && <p role="status">No matches</p>}
      {failed && <p role="alert">The search failed. Please try again.</p>}
    </div>
  );
}
