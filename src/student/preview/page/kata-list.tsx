import { type ReactNode, useState } from 'react';
import type { PageState } from '../page-state.ts';
import { ask } from './server.ts';

export function KataList({ state: { kata, katas } }: { state: PageState }): ReactNode {
  // Shown until the server is there too, so that each arrow key moves on from the last.
  const [wanted, setWanted] = useState<string>();
  if (wanted === kata.id) setWanted(undefined);
  return (
    <select
      aria-label="Kata"
      value={wanted ?? kata.id}
      onChange={({ target: { value } }) => {
        setWanted(value);
        ask(`/next?kata=${value}`);
      }}
    >
      {[...new Set(katas.map(({ track }) => track))].map((track) => (
        <optgroup key={track} label={track}>
          {katas
            .filter((one) => one.track === track)
            .map((one) => (
              <option key={one.id} value={one.id}>{`${one.passed ? '✓' : '○'} ${one.title}`}</option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}
