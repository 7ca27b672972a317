import type { ReactElement } from 'react';

export type RequestState<Data> =
  | { status: 'idle' }
  | { status: 'loading' }
  | { status: 'success'; data: Data }
  | { status: 'error'; error: string };

interface Props {
  state: RequestState<string[]>;
  onLoad: () => void;
}

// The return type leaves out undefined, so a status with no case does not compile.
export default function Names({ state, onLoad }: Props): ReactElement {
  switch (state.status) {
    case 'idle':
      return (
        <div>
          <p>Nothing loaded</p>
          <button onClick={onLoad}>Load</button>
        </div>
      );
    case 'loading':
      return <p role="status">Loading…</p>;
    case 'success':
      if (state.data.length === 0) return <p>No names</p>;
      // Two names may be the same, and a row holds no state, so its place is its key.
      return (
        <ul>
          {state.data.map((name, index) => (
            <li key={index}>{name}</li>
          ))}
        </ul>
      );
    case 'error':
      return (
        <div>
          <p role="alert">{state.error}</p>
          <button onClick={onLoad}>Retry</button>
        </div>
      );
  }
}
