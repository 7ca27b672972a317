import type { Program } from '../../browser/program/compile-program.ts';
import type { Tab } from '../../browser/tab.ts';
import type { Failed } from '../outcome.ts';
import type { Story } from '../story.ts';
import { idleAction } from './idle-action.ts';
import { nearMiss, sharedId } from './near-miss.ts';
import { warnedOf } from './warned.ts';

export type SeenTab = Pick<
  Tab<object>,
  'api' | 'caught' | 'swallowed' | 'strayLoads' | 'body' | 'libraries' | 'window'
> & {
  props: unknown;
  earlierProps: unknown[];
  app: Pick<Tab<object>['app'], 'missingImport'>;
};

const PAGE_LOAD =
  'The browser loaded the page afresh, which loses all state. A form does that unless its submit handler calls event.preventDefault(), and so does a plain <a href>.';
const RECENT_STEPS = 3;
const FROM_MISSING_NAME = /is not a (function|constructor)|type is invalid|of undefined|not a <Route>/;

/** The failure with its likeliest cause. A check's hints are for what is left when no cause is found. */
export function diagnose(
  failed: Failed,
  tab: SeenTab,
  story: Story,
  program: Program,
  warnings: Iterable<string>,
): Failed {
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
  // What a listener outside React does cannot be seen.
  const idle = program.code.includes('addEventListener') ? undefined : idleCause(failed, tab, story);
  // A load long before, which the page got over, says nothing of this failure.
  const justLoaded = tab.strayLoads > 0 && story.steps.length - (story.strayLoadAt ?? 1) < RECENT_STEPS;
  const cause =
    failed.cause ??
    story.suspicion ??
    story.stoppedPress ??
    (idle ? undefined : nearMiss(failed, { body, props, earlierProps, program, story })) ??
    (justLoaded ? PAGE_LOAD : undefined) ??
    (swallowed ? undefined : warnedOf(warnings, tab.window.location.pathname));
  if (slip && cause === undefined && (api.requests.length > 0 || /not a function/.test(swallowed.text)))
    return slip;
  const sign = cause ?? (caught && `An error boundary caught ${caught}`) ?? idle ?? sharedId(failed, body);
  const told = [sign, api.unserved].filter(Boolean).join(' ');
  return { ...failed, cause: told || undefined, isDiagnosed: cause !== undefined };
}

function idleCause(
  { about }: Failed,
  { props, libraries }: SeenTab,
  { lastAction }: Story,
): string | undefined {
  // A handler that only has to call a prop needs no state.
  const hasCallbacks = Object.values(Object(props)).some((value) => typeof value === 'function');
  return lastAction && about !== 'control' && !hasCallbacks && libraries.updates.renders > 0
    ? idleAction(lastAction, libraries.updates)
    : undefined;
}
