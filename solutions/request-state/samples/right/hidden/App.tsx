type Of<Status, Rest = unknown> = { status: Status } & Rest;
export type RequestState<T> =
  Of<'idle'> | Of<'loading'> | Of<'success', { data: T }> | Of<'error', { error: string }>;

export default function App(props: { state: RequestState<string[]>; onLoad: () => unknown }) {
  const { state } = props;
  const names = state.status === 'success' ? state.data : undefined;
  return (
    <main>
      <p hidden={state.status !== 'idle'}>Nothing loaded</p>
      <p hidden={state.status !== 'loading'}>Loading</p>
      <p hidden={names?.length !== 0}>No names</p>
      {names?.map((name, index) => (
        <div key={index}>{name}</div>
      ))}
      {state.status === 'error' && <p role="alert">{state.error}</p>}
      <button hidden={state.status === 'loading'} onClick={props.onLoad}>
        {state.status === 'error' ? 'Retry' : 'Load'}
      </button>
    </main>
  );
}
