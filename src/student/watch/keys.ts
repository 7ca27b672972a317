import { stageParts } from '../../grading/catalog/brief-stages.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { climbLadder, lessonAnchor } from '../progress/hints.ts';
import type { Practice } from '../progress/open-practice.ts';
import { NO_LESSONS_IN_INTERVIEW } from '../progress/read-lesson.ts';
import { hasSolution, NO_SOLUTIONS, readSolution } from '../progress/read-solution.ts';
import { resetKata } from '../progress/reset-kata.ts';
import { NO_REVIEW_HINTS } from '../pull-request/review-lines.ts';
import { NO_HELP_IN_INTERVIEW } from '../session.ts';
import { earlyFailure, mayReadAhead, offeredPackages, type ScreenState, type View } from './screen-state.ts';
import { openedStages } from './views/kata-table.ts';

/** What a key may do to the loop. */
export interface Controls {
  readonly practice: Practice;
  readonly state: ScreenState;
  show(view: View, anchor?: string): void;
  open(kata: Kata): Promise<void>;
  regrade(): void;
  /** Opens the work in the student's editor, at the line that failed. */
  edit(): Promise<void>;
  /** Starts the preview once, and resolves to its address. */
  previewUrl(): Promise<string>;
  draw(): void;
  quit(): void;
}

type Action = (loop: Controls) => void | Promise<void>;

const PAGE = 10;
const MOVES: Record<string, number> = {
  up: -1,
  k: -1,
  down: 1,
  j: 1,
  pageup: -PAGE,
  pagedown: PAGE,
  space: PAGE,
};

const ACTIONS: Record<string, Action> = {
  a: readAhead,
  b: brief,
  t: lesson,
  l: list,
  e: (loop) => loop.edit(),
  h: hint,
  i: install,
  s: solution,
  p: preview,
  n: next,
  r: reset,
  q: (loop) => loop.quit(),
  escape: (loop) => loop.show({ name: 'checks' }),
  return: enter,
  enter,
};

export function pressKey(loop: Controls, key: string): void | Promise<void> {
  const { question } = loop.state;
  Object.assign(loop.state, { message: undefined, question: undefined });
  if (question && key !== 'q') return key === 'y' ? question.onYes() : undefined;
  const by = MOVES[key];
  return by ? move(loop, by) : ACTIONS[key]?.(loop);
}

function move({ state }: Controls, by: number): void {
  const { view, katas } = state;
  if (view.name === 'checks') view.atHint = false;
  if (view.name !== 'list') state.scroll += by;
  else view.pointed = katas[Math.max(0, Math.min(katas.indexOf(view.pointed) + by, katas.length - 1))]!;
}

function enter(loop: Controls): void | Promise<void> {
  const { view } = loop.state;
  if (view.name === 'list') return loop.open(view.pointed);
  return view.name === 'checks' ? loop.regrade() : loop.show({ name: 'checks' });
}

function brief(loop: Controls): void {
  const { view, stage, brief } = loop.state;
  if (view.name === 'brief') return loop.show({ name: 'checks' });
  loop.show({ name: 'brief' }, stage > 1 ? stageParts(brief.markdown)[stage - 1]?.anchor : undefined);
}

function readAhead(loop: Controls): void {
  const { stage, brief } = loop.state;
  if (mayReadAhead(loop.state))
    loop.show({ name: 'brief', readsAhead: true }, stageParts(brief.whole)[stage]?.anchor);
}

function lesson(loop: Controls): void {
  const { state } = loop;
  if (state.view.name === 'lesson') loop.show({ name: 'checks' });
  else if (state.brief.lesson) loop.show({ name: 'lesson' }, lessonAnchor(state.ladder));
  else state.message = state.session ? NO_LESSONS_IN_INTERVIEW : 'This kata has no lesson.';
}

function list(loop: Controls): void {
  const { view, kata, katas } = loop.state;
  if (view.name === 'list') return loop.show({ name: 'checks' });
  loop.show({ name: 'list', pointed: kata, stages: openedStages(katas, loop.practice.progress) });
}

function next(loop: Controls): void | Promise<void> {
  const { katas, kata, standings } = loop.state;
  const here = katas.indexOf(kata);
  const others = [...katas.slice(here + 1), ...katas.slice(0, here)];
  const unsolved = others.find(({ id }) => standings.get(id) !== 'passed');
  if (unsolved) return loop.open(unsolved);
  loop.state.message = 'No other kata is left to solve. Press l to open any of them.';
}

function hint(loop: Controls): void {
  const { state, practice } = loop;
  const { ladder, graded, kata } = state;
  loop.show({ name: 'checks', atHint: true });
  if (state.session) state.message = NO_HELP_IN_INTERVIEW;
  else if (kata.pullRequest) state.message = NO_REVIEW_HINTS;
  else if (!graded) state.message = 'One moment: the first check is still running.';
  else if (earlyFailure(state)) state.message = 'One moment: this failure is not final yet.';
  else if (graded.result.status === 'passed') state.message = 'Every check passes: you need no hint.';
  else if (!ladder) state.message = 'Mend the problem above first. Hints come once the checks run.';
  else if (ladder.check.hints.length === 0) state.message = 'This check has no hints.';
  else if (ladder.given.length < ladder.check.hints.length) {
    state.ladder = climbLadder(practice.progress, kata, ladder);
  } else {
    const ahead = mayReadAhead(state) ? ' Press a to read the later stages.' : '';
    state.message = `That was the last hint for this check.${hasSolution(kata) ? ' Press s for the solution.' : ''}${ahead}`;
  }
}

async function install(loop: Controls): Promise<void> {
  const { state } = loop;
  const names = offeredPackages(state);
  if (names.length === 0) return;
  state.installing = 'Installing…';
  try {
    const { installOnDemand } = await import('../../grading/bundle/packages/install-on-demand.ts');
    await installOnDemand(names, (words) => {
      state.installing = `${words}…`;
      loop.draw();
    });
  } finally {
    state.installing = undefined;
  }
  loop.regrade();
}

function solution(loop: Controls): void | Promise<void> {
  const { state, practice } = loop;
  const { kata, graded } = state;
  if (state.view.name === 'solution') return loop.show({ name: 'checks' });
  const reveal = async (): Promise<void> => {
    const { work } = state.graded!;
    practice.progress.update(kata.id, { revealed: true });
    loop.show({ name: 'solution', solution: await readSolution(kata, work) });
  };
  if (state.session) state.message = NO_HELP_IN_INTERVIEW;
  else if (!hasSolution(kata)) state.message = NO_SOLUTIONS;
  else if (!graded) state.message = 'One moment: the first check is still running.';
  else if (practice.progress.of(kata.id).revealed) return reveal();
  else state.question = { text: 'This kata does not pass yet. Show the solution anyway?', onYes: reveal };
}

function reset(loop: Controls): void {
  const { state, practice } = loop;
  state.question = {
    text: `Start ${state.kata.title} again from its starter? Your work is kept in a backup.`,
    onYes() {
      state.message = resetKata(practice, state.kata);
      loop.regrade();
    },
  };
}

async function preview(loop: Controls): Promise<void> {
  const { state } = loop;
  state.message = 'Starting the preview…';
  state.previewUrl = await loop.previewUrl();
  state.message = `The preview is at ${state.previewUrl}`;
  loop.draw();
  const { default: open } = await import('open');
  // Without a browser, the address on the screen is enough.
  (await open(state.previewUrl).catch(() => undefined))?.on('error', () => {});
}
