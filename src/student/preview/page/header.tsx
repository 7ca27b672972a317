import type { ReactNode } from 'react';
import type { PageState } from '../page-state.ts';
import { Icon } from './icon.tsx';
import { ask } from './server.ts';
import { SolutionButton } from './solution.tsx';

export function Header({ state }: { state: PageState }): ReactNode {
  const { kata, result, next, session } = state;
  const passed = result?.status === 'passed';
  return (
    <header>
      <title>{`${passed ? '✓ ' : ''}${kata.title} · React katas`}</title>
      <a className="skip" href="#checks">
        Skip to the checks
      </a>
      <span className="brand">React katas</span>
      <h1>{kata.title}</h1>
      <span className="tag">{kata.level}</span>
      <span className="tag">{kata.minutes} min</span>
      <div className="actions">
        {session && <span role="timer">{session.status}</span>}
        {state.solution !== 'absent' && <SolutionButton state={state} />}
        {next && (
          <button type="button" className={passed ? 'primary' : ''} onClick={() => ask('/next')}>
            Next: {next} <Icon name="forward" />
          </button>
        )}
      </div>
    </header>
  );
}
