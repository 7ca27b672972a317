import { Component } from 'react';

const WIN = /^(?:...){0,2}(\w)\1\1|(\w)..\2..\2|^(\w)...\3...\3|^..(\w).\4.\4/;

export default class App extends Component {
  state = { log: ['---------'], at: 0 };

  render() {
    const { log, at } = this.state;
    const board = log[at];
    const winner = WIN.exec(board)?.slice(1).find(Boolean);
    const next = 'xo'[at % 2];
    const put = (i) =>
      board[i] === '-' &&
      !winner &&
      this.setState({
        log: log.slice(0, at + 1).concat(board.slice(0, i) + next + board.slice(i + 1)),
        at: at + 1,
      });
    return (
      <div style={{ textTransform: 'uppercase' }}>
        <button onClick={() => this.setState({ log: [log[0]], at: 0 })}>Restart</button>
        <h2 id="name">Board</h2>
        <div role="group" aria-labelledby="name">
          {board.split('').map((mark, i) => (
            <div
              key={i}
              role="button"
              tabIndex={0}
              onClick={() => put(i)}
              onKeyDown={(e) => ['Enter', ' '].includes(e.key) && put(i)}
            >
              {mark}
            </div>
          ))}
        </div>
        <p role="status">{winner ? `winner: ${winner}` : at > 8 ? 'draw' : `next player: ${next}`}</p>
        {log.map((_, n) => (
          <button key={n} onClick={() => this.setState({ at: n })}>
            {n ? `move ${n}` : 'start'}
          </button>
        ))}
      </div>
    );
  }
}
