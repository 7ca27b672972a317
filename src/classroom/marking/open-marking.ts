import { statSync } from 'node:fs';
import path from 'node:path';
import pLimit from 'p-limit';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { readFault } from '../../grading/intake/tree.ts';
import type { Results } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';
import { planFiles } from '../course/plan.ts';
import { markClass, type MarkedClass } from '../scoring/mark-class.ts';
import { withEarlierCode } from '../output/earlier-code.ts';
import { withLockedFolder } from '../output/lock-folder.ts';
import { writeMarks } from '../output/write-marks.ts';
import { handMarksFile } from '../record/hand-marks.ts';
import { recordFile } from '../record/open-book.ts';
import { codeToShow, type Sources } from '../sources.ts';
import { applyEdit } from './apply-edit.ts';
import { readGradedClass } from './read-graded-class.ts';
import type { MarkingSession } from './session.ts';

interface OpenMarking extends MarkingSession {
  /** Writes the output folder with the marks as they now are. Returns lines for the teacher. */
  close(): Promise<{ results: Results; lines: string[] }>;
}

/** The output folder is written again once the teacher has paused this long. */
const PAUSE_MS = 3000;

/** Holds no lock and no copy, so the class may be regraded, and the adjustments edited, while it is open. */
export async function openMarking(
  dir: string,
  courseFile: string | undefined,
  catalog: readonly Kata[],
): Promise<OpenMarking> {
  // Nothing may read the folder while its files are swapped.
  const inTurn = pLimit(1);

  let files: string[] = [];
  let known: { stamp: string; marked: MarkedClass; sources: Sources } | undefined;
  const load = async (): Promise<NonNullable<typeof known>> => {
    const stamp = stampOf(files);
    if (known?.stamp === stamp) return known;
    const { graded, writing } = await readGradedClass(dir, courseFile, catalog);
    const { plan } = writing;
    const marked = await markClass(graded, plan, writing);
    files = [
      ...planFiles(plan),
      recordFile(plan, dir),
      handMarksFile(plan.course!),
      path.join(dir, 'results.json'),
    ];
    const sources = withEarlierCode(marked.results.submissions, [dir, ...marked.earlierFolders]);
    return (known = { stamp, marked, sources });
  };
  const rewrite = (): ReturnType<OpenMarking['close']> =>
    inTurn(() =>
      withLockedFolder(dir, async () => {
        const { graded, writing } = await readGradedClass(dir, courseFile, catalog);
        return writeMarks(graded, writing);
      }),
    );

  let timer: NodeJS.Timeout | undefined;
  let problem: string | undefined;
  const rewriteSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      rewrite().then(
        () => (problem = undefined),
        (error: unknown) => (problem = error instanceof UsageError ? error.message : readFault(error)),
      );
    }, PAUSE_MS);
  };

  await load();
  return {
    current: () => inTurn(async () => (await load()).marked.results),
    codeOf: (id) =>
      inTurn(async () => {
        const { marked, sources } = await load();
        const submission = marked.results.submissions.find((one) => one.id === id);
        return submission ? codeToShow(submission, await sources(id)) : [];
      }),
    save: (edit) =>
      inTurn(async () => {
        for (;;) {
          // Two saves may fall within one tick of the disk's clock, so a save trusts nothing that was read before.
          known = undefined;
          const book = (await load()).marked.book!;
          known = undefined;
          if (!applyEdit(book, edit)) return 'changed';
          try {
            if (book.handMarks!.save()) break;
          } catch (error) {
            throw new UsageError(`"${book.handMarks!.file}" could not be written (${readFault(error)}).`);
          }
        }
        rewriteSoon();
        return 'saved';
      }),
    outputProblem: () => problem,
    close() {
      clearTimeout(timer);
      return rewrite();
    },
  };
}

function stampOf(files: readonly string[]): string {
  return files
    .map((file) => statSync(file, { throwIfNoEntry: false }))
    .map((stat) => `${stat?.mtimeMs} ${stat?.ctimeMs} ${stat?.size}`)
    .join();
}
