import { useEffect, useState } from 'react';

// Three of these add up to 15 exactly when they lie in a line.
const MAGIC = [2, 7, 6, 9, 5, 1, 4, 3, 8];
const hasLine = (own) =>
  own.some((a) => own.some((b) => own.some((c) => a < b && b < c && a + b + c === 15)));

export function App() {
  const [picks, setPicks] = useState([]);
  const [undone, setUndone] = useState(0);
  const [result, setResult] = useState('');
  const live = picks.slice(0, picks.length - undone);
  useEffect(() => {
    const timer = setTimeout(() => {
      const last = live.at(-1)?.by;
      setResult(
        hasLine(live.filter(({ by }) => by === last).map(({ n }) => n))
          ? `Winner: ${last}`
          : live.length === 9
            ? 'Draw'
            : '',
      );
    });
    return () => clearTimeout(timer);
  }, [live]);
  const by = live.at(-1)?.by === 'X' ? 'O' : 'X';
  return (
    <>
      <section role="group" aria-label="board">
        {MAGIC.map((n, i) => {
          const mark = live.find((one) => one.n === n)?.by;
          return (
            <button
              key={n}
              aria-label={`Box ${i + 1} ${mark ?? 'open'}`}
              aria-disabled={!!(mark || result)}
              onClick={() => {
                if (mark || result) return;
                setPicks([...live, { n, by }]);
                setUndone(0);
              }}
            >
              <span>{mark}</span>
            </button>
          );
        })}
      </section>
      <p role="status">{result || `Next player: ${by}`}</p>
      <button onClick={() => setUndone(picks.length)}>Back to the start</button>
      {picks.map((one, i) => (
        <button key={i} onClick={() => setUndone(picks.length - i - 1)}>
          Move {i + 1} ({one.by})
        </button>
      ))}
    </>
  );
}
