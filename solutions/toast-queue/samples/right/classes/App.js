import { Component, createContext, useContext } from 'react';

const Context = createContext();
export const useToast = () => useContext(Context);

class Toast extends Component {
  left = this.props.duration ?? 5000;
  reasons = 0;
  componentDidMount() {
    this.run();
  }
  componentWillUnmount() {
    clearTimeout(this.timer);
  }
  run() {
    this.started = Date.now();
    this.timer = setTimeout(() => this.props.onGone(), this.left);
  }
  pause = () => {
    if (this.reasons++ > 0) return;
    clearTimeout(this.timer);
    this.left -= Date.now() - this.started;
  };
  resume = () => {
    if (this.reasons > 0 && --this.reasons === 0) this.run();
  };
  render() {
    return (
      <li onMouseEnter={this.pause} onMouseLeave={this.resume} onFocus={this.pause} onBlur={this.resume}>
        <button onClick={this.props.onGone}>Dismiss this</button> {this.props.message}
      </li>
    );
  }
}

export class ToastProvider extends Component {
  state = { shown: [], waiting: [] };
  serial = 0;
  update(change) {
    this.setState(({ shown, waiting }) => {
      const all = change([...shown, ...waiting]);
      return { shown: all.slice(0, 3), waiting: all.slice(3) };
    });
  }
  add = (message, options) => {
    const id = this.serial++;
    this.update((all) => all.concat({ id, message, ...options }));
  };
  render() {
    return (
      <Context.Provider value={this.add}>
        {this.props.children}
        <h2 id="toasts">Notifications</h2>
        <div role="log" aria-labelledby="toasts">
          {this.state.shown.length > 0 && (
            <ul>
              {this.state.shown.map((one) => (
                <Toast
                  key={one.id}
                  {...one}
                  onGone={() => this.update((all) => all.filter(({ id }) => id !== one.id))}
                />
              ))}
            </ul>
          )}
        </div>
      </Context.Provider>
    );
  }
}

export default function App() {
  return <h1>Toasts</h1>;
}
