import type { ReactNode } from 'react';
import type { KataResult } from '../../../grading/results/schema.ts';
import { remarkParts, stopParts } from '../../../reports/explanation.ts';
import { judgeWords } from '../../../reports/judging.ts';
import { statusWords } from '../../../reports/wording.ts';
import type { PageState } from '../page-state.ts';
import { Check } from './check.tsx';
import { Parts } from './parts.tsx';

export function Checks({ state }: { state: PageState }): ReactNode {
  const { result, grading } = state;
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
      <div className="panel-body" tabIndex={0}>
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
        <div className="callout good">
          <strong>Kata passed</strong>
          {state.solution === 'revealed' && <p>Open the solution to compare it with yours.</p>}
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
