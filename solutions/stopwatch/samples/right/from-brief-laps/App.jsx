import { Component } from 'react';

export default class Stopwatch extends Component {
  state = { elapsed: 0, running: false, laps: [] };
  componentWillUnmount() {
    cancelAnimationFrame(this.frame);
  }
  tick = () => {
    this.setState({ elapsed: performance.now() - this.origin });
    this.frame = requestAnimationFrame(this.tick);
  };
  start = () => {
    this.origin = performance.now() - this.state.elapsed;
    this.setState({ running: true });
    this.frame = requestAnimationFrame(this.tick);
  };
  stop = () => {
    cancelAnimationFrame(this.frame);
    this.setState({ running: false, elapsed: performance.now() - this.origin });
  };
  reset = () => {
    cancelAnimationFrame(this.frame);
    this.setState({ running: false, elapsed: 0, laps: [] });
  };
  render() {
    const { elapsed, running, laps } = this.state;
    return (
      <section>
        <h1>⏱ Stopwatch</h1>
        <p>
          <span>Seconds:</span> <b>{Math.floor(elapsed / 1000)}</b>
        </p>
        <p>{Math.floor(elapsed % 1000)} ms</p>
        <button onClick={running ? this.stop : this.start}>{running ? '⏸ Stop' : '▶ Start'}</button>
        {running && <button onClick={() => this.setState({ laps: [...laps, elapsed] })}>Lap</button>}
        {(running || elapsed > 0) && <button onClick={this.reset}>Reset</button>}
        <ol>
          {laps.map((lap) => (
            <li key={lap}>{lap} ms</li>
          ))}
        </ol>
      </section>
    );
  }
}
