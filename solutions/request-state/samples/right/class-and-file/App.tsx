import { Component } from 'react';
import type { RequestState } from './state';

export type { RequestState };

export default class App extends Component<{ state: RequestState<readonly string[]>; onLoad: VoidFunction }> {
  render() {
    const { state, onLoad } = this.props;
    switch (state.status) {
      case 'idle':
        return (
          <>
            Nothing loaded <input type="button" value="Load" onClick={onLoad} />
          </>
        );
      case 'loading':
        return 'Loading';
      case 'success':
        return (
          <ol>
            {state.data.length === 0 && <li>No names</li>}
            {state.data.map((name, index) => (
              <li key={index}>{name}</li>
            ))}
          </ol>
        );
      case 'error':
        return (
          <>
            <b role="alert">{state.error}</b> <input type="button" value="Retry" onClick={onLoad} />
          </>
        );
      default:
        return state satisfies never;
    }
  }
}
