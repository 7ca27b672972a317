import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { KataResult } from '../../../grading/results/schema.ts';
import { remarkParts, stopParts } from '../../../reports/explanation.ts';
import { judgeWords } from '../../../reports/judging.ts';
import { statusWords } from '../../../reports/wording.ts';
import type { PageState } from '../page-state.ts';
import { Check } from './check.tsx';
import { Parts } from './parts.tsx';

export function Checks({ state }: { state: PageState }): ReactNode {
  const { result, grading } = state;
  const body = useRef<HTMLDivElement>(null);
  // A pass, a new stage, and the reason why nothing could be checked, stand above the list.
  const headline = result?.status === 'passed' ? result.status : (result?.message ?? state.stage?.news);
  useLayoutEffect(() => {
    if (headline && !grading) body.current?.scrollTo(0, 0);
  }, [headline, grading]);
  return (
    <section className="panel checks" aria-labelledby="checks">
      <div className="panel-head">
        <h2 id="checks" tabIndex={-1}>
          Checks
        </h2>
        <span role="status">
          {grading || !result ? `Checking…${result ? ' not final' : ''}` : tally(result)}
        </span>
      </div>
      <div className={grading ? 'meter busy' : 'meter'} aria-hidden="true">
        {result?.checks.map(({ id, status }) => (
          <span key={id} className={status} />
        ))}
      </div>
      <div className="panel-body" tabIndex={0} ref={body}>
        {result && <Verdict result={result} state={state} />}
      </div>
    </section>
  );
}

function Verdict({ result, state }: { result: KataResult; state: PageState }): ReactNode {
  const first = result.checks.find(({ status }) => status === 'failed');
  const parts = remarkParts(result);
  const remarks = parts.length > 0 && (
    <div className="callout">
      <Parts parts={parts} />
    </div>
  );
  return (
    <>
      {result.status === 'passed' && (
        <div className={state.grading ? 'callout' : 'callout good'}>
          <strong>{state.grading ? 'Checking your new save…' : 'Kata passed'}</strong>
          {state.solution === 'revealed' && <p>Open the solution to compare it with yours.</p>}
        </div>
      )}
      {result.status !== 'passed' && state.stage?.news && (
        <div className="callout good" role="alert">
          <strong>{state.stage.news}</strong>
          <p>
            Read <a href="#stage">the new rules</a>, and go on in the same files. The earlier checks keep
            running.
          </p>
        </div>
      )}
      {result.status !== 'passed' && result.message && (
        <div className="callout bad">
          <strong>{statusWords(result)}</strong>
          <Parts parts={stopParts(result)} />
        </div>
      )}
      {!first && remarks}
      <ol>
        {result.checks.map((check, index) => (
          <Check
            key={check.id}
            check={check}
            isFirst={check === first}
            hints={check === first ? state.hints : undefined}
            isFinal={!state.grading}
            saysWhy={result.status === 'failed' && check.message !== result.checks[index - 1]?.message}
          />
        ))}
      </ol>
      {first && remarks}
    </>
  );
}

function tally({ checks, judge }: KataResult): string {
  const count = `${checks.filter(({ status }) => status === 'passed').length} of ${checks.length} pass`;
  return judge ? `${count}, ${judgeWords({ judge })}` : count;
}
