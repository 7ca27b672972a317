import { useState } from 'react';

const WINS = ['012', '345', '678', '036', '147', '258', '048', '246'];
const winnerOf = (cells) =>
  WINS.map((line) =>
    Array.from(line)
      .map((i) => cells[i])
      .join(''),
  ).find((text) => text === 'XXX' || text === 'OOO')?.[0];

function Board({ cells, onPick }) {
  return (
    <div role="group" aria-label="Game board">
      {[0, 3, 6].map((row) => (
        <div key={row}>
          {[row, row + 1, row + 2].map((i) => (
            <button key={i} onClick={() => onPick(i)}>
              {cells[i]}
            </button>
          ))}
        </div>
      ))}
    </div>
  );
}

export default function Game() {
  const [history, setHistory] = useState([Array(9).fill('')]);
  const [at, setAt] = useState(0);
  const cells = history[at];
  const turn = at % 2 ? 'O' : 'X';
  const winner = winnerOf(cells);
  function pick(i) {
    if (cells[i] || winner) return;
    setHistory([...history.slice(0, at + 1), cells.with(i, turn)]);
    setAt(at + 1);
  }
  return (
    <>
      <Board cells={cells} onPick={pick} />
      <div role="status">
        {winner ? 'Winner: ' + winner : cells.every(Boolean) ? "It's a draw!" : 'Next player: ' + turn}
      </div>
      {history.map((_, i) => (
        <button key={i} onClick={() => setAt(i)}>
          {i ? `Go to move #${i}` : 'Go to game start'}
        </button>
      ))}
    </>
  );
}
