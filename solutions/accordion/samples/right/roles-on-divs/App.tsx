import { useId, useReducer, useRef } from 'react';
import './styles.css';

type Props = { sections: { id: string; title: string; content: string }[]; multiple?: boolean };

export function App({ sections, multiple }: Props) {
  const uid = useId();
  const headers = useRef<(HTMLElement | null)[]>([]);
  const [open, flip] = useReducer((old: Set<string>, id: string) => {
    const next = new Set(multiple ? old : []);
    if (old.has(id)) next.delete(id);
    else next.add(id);
    return next;
  }, new Set<string>());
  const n = sections.length;
  return (
    <ul>
      {sections.map((s, i) => (
        <li key={s.id} className={open.has(s.id) ? 'open' : ''}>
          <div role="heading" aria-level={2}>
            <div
              role="button"
              tabIndex={0}
              ref={(node) => {
                headers.current[i] = node;
              }}
              aria-expanded={open.has(s.id)}
              aria-controls={uid + s.id}
              onClick={() => flip(s.id)}
              onKeyDown={(e) => {
                switch (e.key) {
                  case 'Enter':
                  case ' ':
                    return flip(s.id);
                  case 'ArrowDown':
                    return headers.current[(i + 1) % n]?.focus();
                  case 'ArrowUp':
                    return headers.current[(i + n - 1) % n]?.focus();
                  case 'Home':
                    return headers.current[0]?.focus();
                  case 'End':
                    return headers.current[n - 1]?.focus();
                }
              }}
            >
              {s.title}
            </div>
          </div>
          <section id={uid + s.id} aria-label={`About ${s.title}`} className="panel">
            {s.content}
          </section>
        </li>
      ))}
    </ul>
  );
}
