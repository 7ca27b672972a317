import type { Output } from '../browser/program/output.ts';
import type { Program } from '../browser/program/program.ts';
import { BringsOwnRouter, Tab } from '../browser/tab.ts';
import { tamperedPart } from '../browser/window/tampering.ts';
import type { Body, Check, Context } from './check.ts';
import { explain, type Outcome } from './outcome.ts';
import { Page } from './page.ts';
import { createRandom } from './random.ts';
import { Region } from './region.ts';
import { snapshotOf } from './snapshot.ts';
import { Story } from './story.ts';
import { type Compile, Types } from './types/types.ts';

export interface Run {
  program: Program;
  output: Output;
  /** The seed, the kata and the check together, so that no check's data depends on another's. */
  seed: string;
  snapshots: boolean;
  compile?: Compile;
}

type OpenTab = Pick<Tab<object>, 'api' | 'onThrown' | 'close' | 'caught' | 'strayLoads' | 'body' | 'window'>;

const PAGE_LOAD =
  'The browser loaded the page afresh, which loses all state. A form does that unless its submit handler calls event.preventDefault(), and so does a plain <a href>.';

/** Runs one check on one submission. Both hosts, the worker and Vitest, call this. */
export async function runCheck(check: Check, run: Run): Promise<Outcome> {
  for (const body of check.bodies) {
    const outcome = await runBody(body, check.strict, run);
    if (outcome.status !== 'passed') return outcome;
  }
  return { status: 'passed' };
}

async function runBody(body: Body, strict: boolean, run: Run): Promise<Outcome> {
  const { program, output, seed } = run;
  let story = new Story();
  let tab: OpenTab | undefined;
  const open: Context['open'] = async (options = {}) => {
    tab?.close();
    tab = undefined;
    story = new Story();
    const { int } = createRandom(`page ${seed}`);
    const random = (): number => int(0, 2 ** 32 - 1) / 2 ** 32;
    const { onRender } = options;
    const onCommit = onRender && ((root: HTMLElement): void => onRender(new Region(() => root)));
    const opened = new Tab({ program, output, strict, random, onCommit }, options);
    tab = opened;
    story.tell(
      `${options.step ?? `opened ${options.url ?? 'the page'}`}${strict ? ' inside <StrictMode>' : ''}`,
    );
    opened.start();
    await opened.run(options.atOnce ? 'instant' : 'settle');
    return new Page(opened, story);
  };
  const onRejection = (reason: unknown): void => {
    if (!tab?.api.isOfflineError(reason)) tab?.onThrown(reason);
  };

  process.on('unhandledRejection', onRejection);
  try {
    const types = new Types(run.compile);
    await body({ open, random: createRandom(seed), types });
    if (!tab && !types.isUsed) throw new Error('The check never opened the page.');
    return { status: 'passed' };
  } catch (error) {
    if (!(error instanceof BringsOwnRouter)) return outcomeOf(error, story, tab, run);
  } finally {
    tab?.close();
    // What the page left undone runs out here, where it can touch no other check.
    await new Promise((resolve) => setImmediate(resolve));
    process.off('unhandledRejection', onRejection);
  }
  program.hasOwnRouter = true;
  output.take();
  return runBody(body, strict, run);
}

function outcomeOf(error: unknown, story: Story, tab: OpenTab | undefined, run: Run): Outcome {
  const { steps } = story;
  const caught = tab?.caught && `An error boundary caught ${tab.caught}`;
  const suspicion = story.suspicion ?? caught ?? (tab?.strayLoads ? PAGE_LOAD : undefined);
  const outcome = explain(error, steps, suspicion);
  const part = outcome.status === 'error' && tab ? tamperedPart(tab.window) : undefined;
  if (part) return { status: 'failed', steps, expected: 'a page that can be used', saw: `${part} replaced` };
  if (outcome.status !== 'failed' || !tab) return outcome;
  const cause = [outcome.cause, tab.api.unserved].filter(Boolean).join(' ') || undefined;
  return { ...outcome, cause, ...(run.snapshots && { snapshot: snapshotOf(tab.body, run.program.css) }) };
}
