import type { Kata } from '../../grading/catalog/catalog.ts';
import { climbLadder, type HintLadder, hintLadder } from '../progress/hints.ts';
import { stageNews } from '../progress/in-stages.ts';
import type { Progress } from '../progress/progress.ts';
import { hasSolution, readSolution } from '../progress/read-solution.ts';
import type { Session } from '../session.ts';
import type { Followed } from './follow-kata.ts';
import { highlight } from './highlight.ts';
import { markdownHtml } from './markdown.ts';
import type { PageActions } from './page-server.ts';
import type { PageState } from './page-state.ts';
import { papersHtml } from './papers-html.ts';
import type { Reviews } from './pull-request/serve-reviews.ts';

const WELCOME = {
  student:
    'Welcome! Keep this page beside your editor. Each time you save, your app reloads and the checks run again. Read the brief, then work on the first check that fails.',
  candidate:
    'Keep this page beside your editor. Each time you save, your app reloads and the checks run again.',
};

export interface ActionContext {
  workspace: string;
  followed: () => Followed;
  show: (kata: Kata) => Promise<void>;
  katas: readonly Kata[];
  progress: Progress;
  session: Session | undefined;
  appPort: number;
  targetPort: number;
  reviews: Reviews;
}

/** What the page may know and do. Every rule about hints and solutions is here. */
export function pageActions({
  workspace,
  followed,
  show,
  katas,
  progress,
  session,
  appPort,
  targetPort,
  reviews,
}: ActionContext): PageActions {
  const papersOf = papersHtml(workspace, !session);

  /** Is asked only once a page has opened. */
  let isWelcoming: boolean | undefined;

  /** The save for which a hint was last asked. */
  let askedAbout: Followed['work'];

  function ladder(): HintLadder | undefined {
    const { kata, work, status, early: result = status.result } = followed();
    if (!result || session) return undefined;
    return hintLadder(progress, kata, result, { isAsked: work === askedAbout });
  }

  function solutionState(kata: Kata): PageState['solution'] {
    if (session || !hasSolution(kata)) return 'absent';
    return progress.of(kata.id).revealed ? 'revealed' : 'hidden';
  }

  function nextKata(): Kata | undefined {
    const place = katas.findIndex(({ id }) => id === followed().kata.id);
    return katas.length > 1 ? katas[(place + 1) % katas.length] : undefined;
  }

  return {
    state() {
      const { kata, work, status, early, stage, isNewStage } = followed();
      const { id, title, level, minutes } = kata;
      const hints = ladder();
      const passed = progress.passed();
      isWelcoming ??= progress.isFirstVisit('preview');
      return {
        ...status,
        result: early ?? status.result,
        kata: { id, title, level, minutes },
        papers: papersOf(kata, stage),
        stage: kata.stages && {
          number: stage,
          count: kata.stages.length,
          title: kata.stages[stage - 1]!.title,
          news: isNewStage ? stageNews(kata, stage) : undefined,
        },
        welcome: isWelcoming && !kata.pullRequest ? WELCOME[session ? 'candidate' : 'student'] : undefined,
        file: `exercises/${id}/${work && 'entry' in work ? work.entry : ''}`,
        appPort,
        targetPort: solutionState(kata) === 'absent' || kata.pullRequest ? undefined : targetPort,
        katas: katas.map((one) => ({
          id: one.id,
          title: one.title,
          track: one.track,
          passed: passed.has(one.id),
        })),
        hints:
          hints && hints.check.hints.length > 0
            ? { given: hints.given, left: hints.check.hints.length - hints.given.length }
            : undefined,
        solution: solutionState(kata),
        review: reviews.state(kata),
        next: nextKata()?.title,
        session: session && { status: session.statusLine(), notice: session.notice },
      };
    },
    review: reviews.serve,
    hint() {
      if (followed().status.grading) return;
      const hints = ladder();
      if (hints) climbLadder(progress, followed().kata, hints);
      askedAbout = followed().work;
    },
    welcomed() {
      isWelcoming = false;
    },
    reveal() {
      const { kata } = followed();
      if (solutionState(kata) === 'hidden') progress.update(kata.id, { revealed: true });
    },
    async solution() {
      const { kata, work } = followed();
      if (!work || solutionState(kata) !== 'revealed') return undefined;
      const { files, walkthrough, diffs } = await readSolution(kata, work);
      return {
        walkthroughHtml: markdownHtml(walkthrough),
        files: files.map(({ name, text }) => ({ name, tokens: highlight(text) })),
        diffs,
      };
    },
    async next(id) {
      const kata = katas.find((one) => one.id === id) ?? nextKata();
      if (kata) await show(kata);
    },
  };
}
