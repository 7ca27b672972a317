import { useState } from 'react';
import { Link } from 'react-router';
import { useMatches } from './useMatches';

export function QuickFind() {
  const [text, setText] = useState('');
  const matches = useMatches(text.trim());

  return (
    <div className="quick-find" onKeyDown={(event) => event.key === 'Escape' && setText('')}>
      <input
        type="search"
        aria-label="Go to device"
        placeholder="Go to device…"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {matches && (
        <ul aria-label="Matches">
          {matches === 'failed' && <li className="problem">The search failed.</li>}
          {matches !== 'failed' && matches.length === 0 && <li className="muted">No such device.</li>}
          {matches !== 'failed' &&
            matches.map(({ id, name }) => (
              <li key={id}>
                <Link to={`/devices/${id}`} onClick={() => setText('')}>
                  {name}
                </Link>
              </li>
            ))}
        </ul>
      )}
    </div>
  );
}
