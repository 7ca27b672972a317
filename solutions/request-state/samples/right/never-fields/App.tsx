export type RequestState<T> =
  | { status: 'idle' | 'loading'; data?: never; error?: never }
  | { status: 'success'; data: T; error?: never }
  | { status: 'error'; error: string; data?: never };

export default function App({
  state: { status, data, error },
  onLoad,
}: {
  state: RequestState<string[]>;
  onLoad(this: void): void;
}) {
  return (
    <section>
      {status === 'idle' && 'Nothing loaded yet.'}
      {status === 'loading' && 'Loading'}
      {status === 'success' && <p>{data.join(', ') || 'No names'}</p>}
      <div role="alert">{error}</div>
      <button disabled={status === 'loading'} onClick={() => onLoad()}>
        {status === 'error' ? 'Retry loading' : 'Load'}
      </button>
    </section>
  );
}
