import type { FC } from 'react';

interface Fields<T> {
  idle: {};
  loading: {};
  success: { data: T };
  error: { error: string };
}
export type RequestState<T> = { [S in keyof Fields<T>]: { status: S } & Fields<T>[S] }[keyof Fields<T>];

const App: FC<{ state: RequestState<string[]>; onLoad: () => void }> = ({ state, onLoad }) => {
  if ('error' in state)
    return (
      <p role="alert">
        Failed: {state.error} <button onClick={onLoad}>Retry</button>
      </p>
    );
  if ('data' in state)
    return <>{state.data.length ? state.data.map((name, at) => <p key={at}>{name}</p>) : 'No names found'}</>;
  return state.status === 'idle' ? (
    <p>
      Nothing loaded <button onClick={onLoad}>Load names</button>
    </p>
  ) : (
    <p>loading names</p>
  );
};
export default App;
