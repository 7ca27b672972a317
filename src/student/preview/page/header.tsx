import type { ReactNode } from 'react';
import type { PageState } from '../page-state.ts';
import { Icon } from './icon.tsx';
import { KataList } from './kata-list.tsx';
import { ask } from './server.ts';
import { SolutionButton } from './solution.tsx';

export function Header({ state }: { state: PageState }): ReactNode {
  const { kata, katas, result, next, session, stage } = state;
  const passed = result?.status === 'passed';
  return (
    <header>
      <title>{`${passed ? '✓ ' : ''}${kata.title} · React katas`}</title>
      <a className="skip" href="#checks">
        Skip to {state.review ? 'your review' : 'the checks'}
      </a>
      <span className="brand">React katas</span>
      <h1>{kata.title}</h1>
      <span className="tag">{kata.level}</span>
      <span className="tag">{kata.minutes} min</span>
      {stage && (
        <span className="tag stage-tag">{`Stage ${stage.number} of ${stage.count}: ${stage.title}`}</span>
      )}
      <div className="actions">
        {session && <span role="timer">{session.status}</span>}
        {katas.length > 1 && <KataList state={state} />}
        {state.solution !== 'absent' && <SolutionButton key={kata.id} state={state} />}
        {next && (
          <button
            type="button"
            className={passed ? 'primary' : ''}
            // The second click of a double click would skip a kata.
            onClick={({ detail }) => detail < 2 && ask('/next')}
          >
            Next: {next} <Icon name="forward" />
          </button>
        )}
      </div>
    </header>
  );
}
