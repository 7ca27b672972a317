import type { Program } from '../../browser/program/compile-program.ts';
import type { Tab } from '../../browser/tab.ts';
import type { Failed } from '../outcome.ts';
import type { Story } from '../story.ts';
import { nearMiss, sharedId } from './near-miss.ts';

export type SeenTab = Pick<Tab<object>, 'api' | 'caught' | 'swallowed' | 'strayLoads' | 'body'> & {
  props: unknown;
  earlierProps: unknown[];
  app: Pick<Tab<object>['app'], 'missingImport'>;
};

const PAGE_LOAD =
  'The browser loaded the page afresh, which loses all state. A form does that unless its submit handler calls event.preventDefault(), and so does a plain <a href>.';
const FROM_MISSING_NAME = /is not a (function|constructor)|type is invalid|of undefined|not a <Route>/;

/** The failure with its likeliest cause. A check's hints are for what is left when no cause is found. */
export function diagnose(failed: Failed, tab: SeenTab, story: Story, program: Program): Failed {
  const thrown = failed.trace === undefined ? (tab.caught ?? tab.swallowed?.text) : failed.saw;
  const missing =
    thrown !== undefined && FROM_MISSING_NAME.test(thrown) ? tab.app.missingImport() : undefined;
  if (missing) return { ...failed, ...missing, isDiagnosed: true };
  if (failed.trace !== undefined) return { ...failed, isDiagnosed: true };

  const { swallowed, caught, api, body, props, earlierProps } = tab;
  // A TypeError may be one that the work expects, as from damaged data.
  const isSure = swallowed?.text.startsWith('ReferenceError') ?? false;
  const slip = swallowed && {
    ...failed,
    cause: `Your code threw ${swallowed.text}, and a catch or a query hid that.`,
    trace: swallowed.trace,
    isDiagnosed: isSure,
  };
  if (slip && isSure) return slip;
  const cause =
    failed.cause ??
    story.suspicion ??
    story.stoppedPress ??
    nearMiss(failed, { body, props, earlierProps, program, story }) ??
    (tab.strayLoads ? PAGE_LOAD : undefined);
  if (slip && cause === undefined && (api.requests.length > 0 || /not a function/.test(swallowed.text)))
    return slip;
  const told = [cause ?? (caught && `An error boundary caught ${caught}`) ?? sharedId(body), api.unserved]
    .filter(Boolean)
    .join(' ');
  return { ...failed, cause: told || undefined, isDiagnosed: cause !== undefined };
}
