import { useEffect, useId, useReducer } from 'react';
import { createPortal } from 'react-dom';

const IDLE = { text: '', status: 'idle', items: [], index: -1, hidden: false };

function reduce(state, [type, data]) {
  const n = state.items.length;
  switch (type) {
    case 'typed':
      return { ...IDLE, text: data, status: data ? 'loading' : 'idle' };
    case 'chosen':
      return { ...IDLE, text: data.name };
    case 'loaded':
      return { ...state, status: 'done', items: data };
    case 'failed':
      return { ...state, status: 'error' };
    case 'Escape':
      return { ...state, hidden: true, index: -1 };
    case 'ArrowDown':
      return n ? { ...state, hidden: false, index: (state.index + 1) % n } : state;
    case 'ArrowUp':
      return n ? { ...state, hidden: false, index: (state.index < 1 ? n : state.index) - 1 } : state;
    default:
      return state;
  }
}

export default function App({ onSelect }) {
  const [{ text, status, items, index, hidden }, send] = useReducer(reduce, IDLE);
  const id = useId();
  useEffect(() => {
    if (status !== 'loading') return;
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      try {
        const response = await fetch(`https://places.example/search?q=${encodeURIComponent(text)}`, {
          signal: controller.signal,
        });
        send(response.ok ? ['loaded', await response.json()] : ['failed']);
      } catch (error) {
        if (error.name !== 'AbortError') send(['failed']);
      }
    }, 1000);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [text, status]);
  const choose = (item) => {
    send(['chosen', item]);
    onSelect(item);
  };
  const open = !hidden && items.length > 0;
  return (
    <div onBlur={(e) => e.relatedTarget?.role === 'option' || send(['Escape'])}>
      <input
        type="search"
        aria-label="Search places"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        aria-activedescendant={index >= 0 ? id + index : undefined}
        value={text}
        onChange={(e) => send(['typed', e.target.value])}
        onKeyDown={(e) => {
          if (e.key === 'Escape') e.preventDefault();
          if (e.key === 'Enter' && index >= 0) choose(items[index]);
          else send([e.key]);
        }}
      />
      <button onClick={() => send(['typed', ''])}>Clear</button>
      <p role={status === 'error' ? 'alert' : 'status'}>
        {
          {
            loading: 'Loading…',
            error: 'Try again',
            done: items.length ? `${items.length} found` : 'No matches',
          }[status]
        }
      </p>
      {open &&
        createPortal(
          <div id={id} role="listbox">
            {items.map((item, i) => (
              <button
                key={item.id}
                id={id + i}
                role="option"
                tabIndex={-1}
                aria-selected={i === index}
                onClick={() => choose(item)}
              >
                {item.name}
              </button>
            ))}
          </div>,
          document.body,
        )}
    </div>
  );
}
