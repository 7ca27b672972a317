import { useReducer } from 'react';

type Position = { X: number; O: number };
type State = { past: Position[]; future: Position[] };
const MASKS = [7, 56, 448, 73, 146, 292, 273, 84];
const won = (bits: number) => MASKS.some((mask) => (bits & mask) === mask);

function reduce({ past, future }: State, action: { bit: number } | { to: number }): State {
  if ('to' in action) {
    const all = [...past, ...future];
    return { past: all.slice(0, action.to + 1), future: all.slice(action.to + 1) };
  }
  const [now, mark] = [past.at(-1)!, past.length % 2 ? 'X' : 'O'] as const;
  return { past: [...past, { ...now, [mark]: now[mark] | action.bit }], future: [] };
}

export default function App() {
  const [{ past, future }, send] = useReducer(reduce, { past: [{ X: 0, O: 0 }], future: [] });
  const { X, O } = past.at(-1)!;
  const winner = won(X) ? 'X' : won(O) ? 'O' : '';
  return (
    <main>
      <output>
        {winner ? (
          <>
            Winner: <b>{winner}</b>
          </>
        ) : (X | O) === 511 ? (
          'DRAW'
        ) : (
          <>
            Next player: <b>{past.length % 2 ? 'X' : 'O'}</b>
          </>
        )}
      </output>
      <fieldset disabled={!!winner}>
        <legend>Board</legend>
        {Array.from({ length: 9 }, (_, i) => 1 << i).map((bit) => (
          <button key={bit} disabled={!!((X | O) & bit)} onClick={() => send({ bit })}>
            {X & bit ? 'X' : O & bit ? 'O' : '·'}
          </button>
        ))}
      </fieldset>
      <nav>
        {[...past, ...future]
          .map((_, to) => (
            <button key={to} disabled={to === past.length - 1} onClick={() => send({ to })}>
              {to ? `Move ${to}` : 'Start'}
            </button>
          ))
          .reverse()}
      </nav>
    </main>
  );
}
