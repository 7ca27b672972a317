import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { climbLadder, type HintLadder, hintLadder } from '../progress/hints.ts';
import type { Progress } from '../progress/progress.ts';
import { hasSolution, readSolution } from '../progress/read-solution.ts';
import { sharedRules } from '../progress/shared-rules.ts';
import type { Session } from '../session.ts';
import type { Followed } from './follow-kata.ts';
import { highlight } from './highlight.ts';
import { markdownHtml } from './markdown.ts';
import type { PageActions } from './page-server.ts';
import type { PageState } from './page-state.ts';

export interface ActionContext {
  followed: () => Followed;
  show: (kata: Kata) => Promise<void>;
  katas: readonly Kata[];
  progress: Progress;
  session: Session | undefined;
  appPort: number;
  targetPort: number;
}

/** What the page may know and do. Every rule about hints and solutions is here. */
export function pageActions({
  followed,
  show,
  katas,
  progress,
  session,
  appPort,
  targetPort,
}: ActionContext): PageActions {
  const allRules = textOf(path.join(PACKAGE_ROOT, 'exercises', 'README.md'));

  /** The state is sent after every check, and these do not change. */
  const rulesHtml = new Map<string, string>();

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
      const { kata, work, status, early } = followed();
      const { id, title, level, minutes } = kata;
      const hints = ladder();
      const passed = progress.passed();
      if (!rulesHtml.has(id)) rulesHtml.set(id, markdownHtml(sharedRules(kata, allRules)));
      return {
        ...status,
        result: early ?? status.result,
        kata: { id, title, level, minutes, briefHtml: markdownHtml(textOf(kata.paths.brief)) },
        sharedRulesHtml: rulesHtml.get(id)!,
        file: `exercises/${id}/${work && 'entry' in work ? work.entry : ''}`,
        appPort,
        targetPort: solutionState(kata) === 'absent' ? undefined : targetPort,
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
        next: nextKata()?.title,
        session: session && { status: session.statusLine(), notice: session.notice },
      };
    },
    hint() {
      if (followed().status.grading) return;
      const hints = ladder();
      if (hints) climbLadder(progress, followed().kata, hints);
      askedAbout = followed().work;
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

function textOf(file: string): string {
  return existsSync(file) ? decodeText(readFileSync(file)) : '';
}
