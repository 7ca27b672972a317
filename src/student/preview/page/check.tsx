import type { ReactNode } from 'react';
import type { CheckResult } from '../../../grading/results/schema.ts';
import { checkParts } from '../../../reports/explanation.ts';
import { ruleWords } from '../../../reports/wording.ts';
import type { PageState } from '../page-state.ts';
import { Icon } from './icon.tsx';
import { Parts } from './parts.tsx';
import { ask } from './server.ts';
import { Stepper } from './stepper.tsx';

type Hints = NonNullable<PageState['hints']>;

interface Props {
  check: CheckResult;
  /** The first failure is the one to mend, so it opens by itself. */
  isFirst: boolean;
  /** A run of skipped checks gives its reason once. */
  saysWhy: boolean;
  hints: Hints | undefined;
  /** No hint is given for a failure that the verdict may yet clear. */
  isFinal: boolean;
}

export function Check({ check, isFirst, saysWhy, hints, isFinal }: Props): ReactNode {
  const row = (
    <>
      <span className="mark" role="img" aria-label={check.status}>
        <Icon name={check.status} />
      </span>
      <span className="title">
        {check.title}
        {check.status === 'skipped' && saysWhy && <small>{check.message}</small>}
      </span>
      <span className="rule">{ruleWords(check)}</span>
    </>
  );
  return (
    <li className={`check ${check.status}`} ref={isFirst ? bringIntoView : undefined}>
      {check.status === 'failed' ? (
        <details open={isFirst}>
          <summary className="row">{row}</summary>
          <Failure check={check} hints={hints} isFinal={isFinal} />
        </details>
      ) : (
        <div className="row">{row}</div>
      )}
    </li>
  );
}

/** Scrolls the list alone. `scrollIntoView` would also drag a narrow window away from the app. */
function bringIntoView(item: HTMLElement | null): void {
  const list = item?.closest('.panel-body');
  if (!item || !list) return;
  const toShowEnd = item.offsetTop + item.offsetHeight + 8 - list.clientHeight;
  list.scrollTop = Math.min(item.offsetTop, Math.max(list.scrollTop, toShowEnd));
}

/** Of a long story, the last steps are those that matter. */
function showEnd(list: HTMLElement | null): void {
  list?.scrollTo(0, list.scrollHeight);
}

function Failure({ check, hints, isFinal }: Pick<Props, 'check' | 'hints' | 'isFinal'>): ReactNode {
  const { steps = [] } = check.failure ?? {};
  // The steps get a list of their own here, and the hints a ladder.
  const parts = checkParts(check).filter(
    ({ kind }) => !(kind === 'story' && check.failure) && !(kind === 'hint' && hints),
  );
  return (
    <div className="failure">
      {steps.length > 0 && (
        <div className="part">
          <span className="label">Steps</span>
          <ol className="steps" key={steps.join()} ref={showEnd}>
            {steps.map((step, index) => (
              <li key={index}>{step}</li>
            ))}
          </ol>
        </div>
      )}
      <Parts parts={parts} />
      {hints && <HintLadder hints={hints} isFinal={isFinal} />}
      {check.failure && <Stepper key={steps.join()} failure={check.failure} />}
    </div>
  );
}

function HintLadder({ hints: { given, left }, isFinal }: { hints: Hints; isFinal: boolean }): ReactNode {
  const canAsk = isFinal && left > 0;
  return (
    <div className="hints">
      <div aria-live="polite">
        <Parts parts={given.map((text) => ({ kind: 'hint', text }))} />
      </div>
      <button type="button" aria-disabled={!canAsk} onClick={() => canAsk && ask('/hint')}>
        {given.length === 0 ? 'Show hints' : left > 0 ? `Next hint (${left} left)` : 'No more hints'}
      </button>
    </div>
  );
}
