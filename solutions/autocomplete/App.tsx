import { type KeyboardEvent, useEffect, useId, useState } from 'react';
import './options.css';

export interface Place {
  id: number;
  name: string;
}

export interface Props {
  onSelect: (place: Place) => void;
}

const SEARCH_URL = 'https://places.example/search';

/** The reply for this query, once it has come. */
function usePlaces(query: string): Place[] | 'failed' | undefined {
  const [reply, setReply] = useState<Place[] | 'failed'>();

  useEffect(() => {
    if (query === '') return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const result = await search(query).catch(() => 'failed' as const);
      if (isCurrent) setReply(result);
    }, 300);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
      setReply(undefined);
    };
  }, [query]);

  return reply;
}

async function search(query: string): Promise<Place[]> {
  const response = await fetch(`${SEARCH_URL}?q=${encodeURIComponent(query)}`);
  if (!response.ok) throw new Error(`The server said ${response.status}.`);
  return response.json();
}

export default function App({ onSelect }: Props) {
  const [text, setText] = useState('');
  // What was last typed. Choosing fills the box too, but must not search.
  const [query, setQuery] = useState('');
  const [isDismissed, setDismissed] = useState(false);
  const [active, setActive] = useState(-1);
  const listId = useId();
  const reply = usePlaces(query);
  const places = Array.isArray(reply) ? reply : [];
  const isOpen = !isDismissed && places.length > 0;

  function change(typed: string) {
    setText(typed);
    setQuery(typed);
    setDismissed(false);
    setActive(-1);
  }

  function dismiss() {
    setDismissed(true);
    setActive(-1);
  }

  function choose(place: Place) {
    change('');
    setText(place.name);
    onSelect(place);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape') dismiss();
    if (event.key === 'Enter' && places[active]) choose(places[active]);
    const next = { ArrowDown: active + 1, ArrowUp: Math.max(active, 0) - 1 }[event.key];
    if (next === undefined || places.length === 0) return;
    event.preventDefault();
    setDismissed(false);
    setActive((next + places.length) % places.length);
  }

  return (
    <div>
      <label>
        Place{' '}
        <input
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={isOpen}
          aria-controls={listId}
          aria-activedescendant={active < 0 ? undefined : `${listId}-${active}`}
          autoComplete="off"
          value={text}
          onChange={(event) => change(event.target.value)}
          onKeyDown={onKeyDown}
          onBlur={dismiss}
        />
      </label>
      {/* A press would take the focus from the box, and close the list before the click. */}
      <ul
        id={listId}
        role="listbox"
        aria-label="Suggestions"
        hidden={!isOpen}
        onMouseDown={(event) => event.preventDefault()}
      >
        {places.map((place, index) => (
          <li
            key={place.id}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => choose(place)}
          >
            {place.name}
          </li>
        ))}
      </ul>
      <p role="status">{Array.isArray(reply) && reply.length === 0 && 'No matches'}</p>
      {reply === 'failed' && <p role="alert">The search failed.</p>}
    </div>
  );
}
