import { useState } from 'react';
import './board.css';

type Mark = 'X' | 'O';

const LINES = [
  [0, 1, 2],
  [3, 4, 5],
  [6, 7, 8],
  [0, 3, 6],
  [1, 4, 7],
  [2, 5, 8],
  [0, 4, 8],
  [2, 4, 6],
] as const;

const markOf = (turn: number): Mark => (turn % 2 === 0 ? 'X' : 'O');

export default function App() {
  // The squares in the order played, and how many of those moves are on show.
  const [moves, setMoves] = useState<number[]>([]);
  const [step, setStep] = useState(0);

  const played = moves.slice(0, step);
  const board = Array.from({ length: 9 }, (_, square) =>
    played.includes(square) ? markOf(played.indexOf(square)) : null,
  );
  const winner = (['X', 'O'] as const).find((mark) =>
    LINES.some((line) => line.every((square) => board[square] === mark)),
  );
  const status = winner ? `Winner: ${winner}` : step === 9 ? 'Draw' : `Next player: ${markOf(step)}`;

  function play(square: number) {
    if (winner || board[square]) return;
    setMoves([...played, square]);
    setStep(step + 1);
  }

  return (
    <div>
      <h1>Tic-tac-toe</h1>
      <p role="status">{status}</p>
      <div role="group" aria-label="Board" className="board">
        {board.map((mark, square) => (
          <button
            key={square}
            type="button"
            aria-label={`Square ${square + 1}: ${mark ?? 'empty'}`}
            onClick={() => play(square)}
          >
            {mark}
          </button>
        ))}
      </div>
      <button type="button" onClick={() => setStep(0)}>
        Go to start
      </button>
      <ol>
        {moves.map((square, index) => (
          <li key={square}>
            <button type="button" onClick={() => setStep(index + 1)}>
              Go to move {index + 1}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
