import { Component } from 'react';

export class Stopwatch extends Component {
  state = { seconds: 0 };

  start = () => {
    this.timer ??= setInterval(() => this.setState(({ seconds }) => ({ seconds: seconds + 1 })), 1000);
  };

  stop = () => {
    clearInterval(this.timer);
    this.timer = undefined;
  };

  componentWillUnmount() {
    this.stop();
  }

  render() {
    return (
      <div>
        SECONDS: <b>{this.state.seconds}</b>
        <button onClick={this.start}>Start timer</button>
        <button onClick={this.stop}>Stop timer</button>
        <button onClick={() => this.setState({ seconds: 0 }, this.stop)}>Reset timer</button>
      </div>
    );
  }
}
