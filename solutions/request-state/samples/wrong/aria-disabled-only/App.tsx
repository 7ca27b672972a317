import { AlertTriangle, RefreshCw } from 'lucide-react';
import type { FC } from 'react';
import styles from './names.module.css';
import { assertNever, type RequestState } from './request.ts';

export type { RequestState } from './request.ts';

type Props = Readonly<{ state: RequestState<string[]>; onLoad: () => void }>;

function Body({ state }: Pick<Props, 'state'>) {
  switch (state.status) {
    case 'idle':
      return <p>Nothing loaded yet.</p>;
    case 'loading':
      return (
        <div role="status">
          Loading…
          {[0, 1, 2].map((n) => (
            <div key={n} aria-hidden className={styles.skeleton} />
          ))}
        </div>
      );
    case 'success':
      if (state.data.length === 0) return <p>No names to show.</p>;
      return (
        <>
          <p>{state.data.length} found</p>
          <ul>
            {state.data.map((name, index) => (
              <li key={`${index}:${name}`} className={styles.name} data-initial={name.charAt(0)}>
                {name}
              </li>
            ))}
          </ul>
        </>
      );
    case 'error':
      return (
        <p role="alert" className={styles.error}>
          <AlertTriangle size={16} /> <strong>That did not work.</strong> {state.error}
        </p>
      );
    default:
      return assertNever(state);
  }
}

const LABELS = {
  idle: 'Load names',
  loading: 'Load names',
  success: 'Refresh',
  error: 'Retry',
} as const satisfies Record<Props['state']['status'], string>;

const Names: FC<Props> = ({ state, onLoad }) => {
  const busy = state.status === 'loading';
  return (
    <section className={styles.card} aria-busy={busy}>
      <h2>People</h2>
      <Body state={state} />
      <button type="button" aria-disabled={busy} onClick={() => onLoad()}>
        <RefreshCw size={14} /> {LABELS[state.status]}
      </button>
    </section>
  );
};

export default Names;
