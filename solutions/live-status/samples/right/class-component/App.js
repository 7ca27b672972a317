import { Component } from 'react';

export class LiveStatus extends Component {
  state = { label: 'WAITING' };

  componentDidMount() {
    this.connect();
  }

  componentDidUpdate(previous) {
    if (previous.service === this.props.service) return;
    this.disconnect();
    this.connect();
  }

  componentWillUnmount() {
    this.disconnect();
  }

  connect = () => {
    this.setState({ label: 'WAITING' });
    this.socket = new WebSocket('wss://status.example/services/' + this.props.service);
    this.socket.onmessage = this.receive;
    this.socket.onclose = () => {
      this.setState({ label: 'OFFLINE' });
      this.timer = setTimeout(this.connect, 5000);
    };
  };

  receive = (event) => {
    try {
      const { type, status } = JSON.parse(event.data);
      if (type === 'status' && typeof status === 'string') {
        this.setState({ label: status.toUpperCase() });
        this.props.onStatus(status, this.props.service);
      }
    } catch {
      console.warn('Ignored', event.data);
    }
  };

  disconnect() {
    const { socket } = this;
    clearTimeout(this.timer);
    socket.onclose = socket.onmessage = null;
    // Closing a socket that is still connecting makes browsers log a warning.
    if (socket.readyState === WebSocket.CONNECTING) socket.onopen = () => socket.close();
    else socket.close(1000, 'done');
  }

  render() {
    return <output>{this.state.label}</output>;
  }
}
