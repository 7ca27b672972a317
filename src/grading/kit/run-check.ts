import type { Driver } from '../browser/driver.ts';
import { stackOf } from '../browser/program/describe-error.ts';
import { type OlderReactSign, olderReactSignIn } from '../browser/program/older-react-sign.ts';
import { Output } from '../browser/program/output.ts';
import type { Program } from '../browser/program/compile-program.ts';
import { BringsOwnRouter, MISSING_AWAIT, Tab } from '../browser/tab.ts';
import type { Body, Check, Context } from './check.ts';
import { diagnose, type SeenTab } from './diagnose/diagnose.ts';
import { describeControl } from './find/controls.ts';
import { explain, type Failed, type Outcome } from './outcome.ts';
import { Page } from './page.ts';
import { createRandom } from './random.ts';
import { Recording } from './recording.ts';
import { Region } from './region.ts';
import { Story } from './story.ts';
import { type Compile, Types } from './types/types.ts';

export interface Run extends Partial<Pick<Story, 'onStep'>> {
  driver: Driver;
  program: Program;
  output: Output;
  /** The seed, the kata and the check together, so that no check's data depends on another's. */
  seed: string;
  replays: boolean;
  compile?: Compile;
}

type OpenTab = SeenTab & Pick<Tab<object>, 'network' | 'onThrown' | 'close' | 'running' | 'environment'>;
type Mode = 'plain' | 'strict' | 'strict renders';

const IMPURE =
  'It works without StrictMode, which calls each component, state updater and reducer twice to show up impure ones. One of yours changes something in place, such as item.done = !item.done or list.push(…), or has a side effect. Return a new object or array instead.';
const NO_CLEAN_UP =
  'It works without StrictMode, which runs each effect, cleans it up and runs it again. One of your effects does not survive that: undo in its clean-up what it started, and do not count on it running only once.';

/** Runs one check on one submission. Every host calls this: the worker, the browser and Vitest. */
export async function runCheck(check: Check, run: Run): Promise<Outcome> {
  for (const [index, body] of check.bodies.entries()) {
    const outcome = await (check.strict
      ? runBody(body, 'strict', { ...run, replays: false })
      : runBody(body, 'plain', run));
    if (outcome.status === 'failed' && check.strict) return blame(outcome, body, check.repeats?.[index], run);
    if (outcome.status !== 'passed') return outcome;
  }
  return { status: 'passed' };
}

/** Finds which part of StrictMode, if any, a failure is due to. */
async function blame(failed: Failed, body: Body, filedUnder: string | undefined, run: Run): Promise<Failed> {
  const quiet = { ...run, output: new Output(0), onStep: undefined };
  const plain = await runBody(body, 'plain', quiet);
  if (plain.status === 'failed') return { ...plain, under: filedUnder, isPlain: true };
  const isImpure = (await runBody(body, 'strict renders', quiet)).status === 'failed';
  // This check nearly always passes, so it is recorded only now.
  const again = run.replays ? await runBody(body, 'strict', quiet) : failed;
  return {
    ...(again.status === 'failed' ? again : failed),
    cause: isImpure ? IMPURE : NO_CLEAN_UP,
    isDiagnosed: true,
  };
}

async function runBody(body: Body, mode: Mode, run: Run): Promise<Outcome> {
  const { driver, program, output, seed } = run;
  const strict = mode !== 'plain';
  let story = new Story();
  let tab: OpenTab | undefined;
  const open: Context['open'] = async (options = {}) => {
    tab?.close();
    tab = undefined;
    story = new Story();
    const { onRender } = options;
    const onCommit = onRender && ((root: HTMLElement): void => onRender(new Region(() => root)));
    const opened = new Tab(
      {
        program,
        output,
        strict,
        singleEffects: mode === 'strict renders',
        seed: `page ${seed}`,
        onCommit,
        driver,
        describe: describeControl,
        onObstacle: (why) => story.stop(why),
      },
      options,
    );
    tab = opened;
    story.noteAddress(options.url);
    story.tell(
      `${options.step ?? `opened ${options.url ?? 'the page'}`}${strict ? ' inside <StrictMode>' : ''}`,
    );
    if (run.replays) story.recording = new Recording(() => opened.body);
    story.onStep = run.onStep;
    if (run.onStep) await run.onStep(story.steps[0]!);
    await opened.open();
    await opened.run(options.atOnce ? 'instant' : 'settle');
    return new Page(opened, story);
  };

  const stopWatching = driver.watchRejections((reason) => {
    if (!tab?.network.isOfflineError(reason)) tab?.onThrown(reason);
  });
  try {
    const types = new Types(run.compile);
    await body({ open, random: createRandom(seed), types });
    if (!tab && !types.isUsed) throw new Error('The check never opened the page.');
    if (story.unfinished + (tab?.running ?? 0) > 0) throw new Error(MISSING_AWAIT);
    return { status: 'passed' };
  } catch (error) {
    if (!(error instanceof BringsOwnRouter)) return outcomeOf(error, story, tab, run);
  } finally {
    tab?.close();
    await stopWatching();
  }
  program.hasOwnRouter = true;
  output.take();
  return runBody(body, mode, run);
}

function outcomeOf(error: unknown, story: Story, tab: OpenTab | undefined, run: Run): Outcome {
  const steps = tab?.environment ? story.stepsUntil(tab.environment.clock.now) : story.steps;
  if (story.unfinished + (tab?.running ?? 0) > 0)
    return { status: 'error', message: MISSING_AWAIT, trace: stackOf(error) };
  const outcome = explain(error, steps);
  const part =
    outcome.status === 'error' && tab?.environment ? run.driver.tamperedPart(tab.window) : undefined;
  if (part) return { status: 'failed', steps, expected: 'a page that can be used', saw: `${part} replaced` };
  if (outcome.status !== 'failed') return outcome;
  if (!tab) return { ...outcome, isCompilers: true };
  const { saw, trace, lacks } = outcome;
  const caught = tab.caught === undefined ? undefined : { text: tab.caught, trace: '' };
  const diagnosed = diagnose(outcome, tab, story, run.program, run.output.warnings);
  return {
    ...diagnosed,
    olderReact: olderReactSign(diagnosed, tab, run),
    lacks:
      lacks ??
      tab.environment.lacked?.(trace === undefined ? (tab.swallowed ?? caught) : { text: saw, trace }),
    replay: story.recording?.replay(run.program.css),
  };
}

function olderReactSign(
  { saw, cause }: Failed,
  tab: OpenTab,
  { program, output }: Run,
): OlderReactSign | undefined {
  if (program.react !== '19-for-older') return undefined;
  return (
    olderReactSignIn([saw, cause, tab.caught, tab.swallowed?.text, ...output.warnings]) ??
    tab.libraries.olderReactSign ??
    (program.imports.includes('react-dom/test-utils') ? 'test-utils' : undefined)
  );
}
