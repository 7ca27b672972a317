import { Component } from 'react';

class Feed extends Component {
  state = { status: null, offline: false, tries: 0 };
  componentDidMount() {
    this.connect();
  }
  componentWillUnmount() {
    clearTimeout(this.timer);
    this.socket.onclose = null;
    this.socket.onerror = null;
    this.socket.close(1000, 'Done');
  }
  connect() {
    const socket = new WebSocket(new URL(this.props.service, 'wss://status.example/services/'));
    this.socket = socket;
    socket.onopen = () => socket.send(JSON.stringify({ type: 'hello' }));
    socket.onerror = () => socket.close();
    socket.onmessage = ({ data }) => {
      let message;
      try {
        message = JSON.parse(data);
      } catch {
        return;
      }
      if (message?.type !== 'status' || typeof message.status !== 'string') return;
      this.setState({ status: message.status, offline: false, tries: 0 });
      this.props.onStatus(message.status);
    };
    socket.onclose = () => {
      this.timer = setTimeout(() => this.connect(), Math.min(1000 * 2 ** this.state.tries, 5000));
      this.setState(({ tries }) => ({ offline: true, tries: tries + 1 }));
    };
  }
  render() {
    const { status, offline, tries } = this.state;
    return (
      <section>
        <h2>{this.props.service}</h2>
        <span>Status</span>
        <b>{status?.toUpperCase() ?? 'Waiting for news…'}</b>
        {offline && <p role="alert">🔴 Offline, try {tries}</p>}
      </section>
    );
  }
}

export default function App(props) {
  return <Feed key={props.service} {...props} />;
}
