import './board.css';

export default function App() {
  // Start here: what is the least that you must remember, to draw any point of the game?
  // The rules are in README.md, beside this file.
  return (
    <div>
      <h1>Tic-tac-toe</h1>
      <div className="board">
        <button type="button">X</button>
        <button type="button">O</button>
        <button type="button" />
      </div>
    </div>
  );
}
