import type { ReactNode } from 'react';
import { ReviewPage } from '../pull-request/page/review-page.tsx';
import { Brief } from './brief.tsx';
import { Checks } from './checks.tsx';
import { Header } from './header.tsx';
import { LiveApp } from './live-app.tsx';
import { ask, useServerState } from './server.ts';

export function Page(): ReactNode {
  const { state, fault } = useServerState();
  const problem = fault ?? state?.problem;
  const banner = problem && (
    <p className="banner bad" role="alert">
      {problem}
    </p>
  );
  if (!state) return banner;
  return (
    <div className="page">
      <Header state={state} />
      {state.session && <p className="banner">{state.session.notice}</p>}
      {state.welcome && (
        <p className="banner welcome">
          <span>
            {state.welcome}{' '}
            {state.papers.lesson && (
              <>
                New to the idea? Begin with <a href="#lesson-">the lesson</a>.
              </>
            )}
          </span>
          <button type="button" onClick={() => ask('/welcomed')}>
            Got it
          </button>
        </p>
      )}
      {banner}
      <main key={state.kata.id}>
        <Brief state={state} />
        {state.review ? (
          <ReviewPage kata={state.kata.id} saved={state.review} />
        ) : (
          <>
            <LiveApp state={state} />
            <Checks state={state} />
          </>
        )}
      </main>
    </div>
  );
}
