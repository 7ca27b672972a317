import path from 'node:path';
import { slashPath } from '../../disk/slash-path.ts';
import type { Assignment } from '../../grading/results/mark-schema.ts';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import type { Plan } from '../course/plan.ts';
import type { AssignmentSpec } from '../course/read-course.ts';
import { anywhere } from '../course/time.ts';
import { importColumns } from '../gradebooks/import-columns.ts';
import { type ImportFiles, importFiles } from '../gradebooks/import-files.ts';
import type { Member } from '../member.ts';
import { type Book, openBook, type Pupil } from '../record/open-book.ts';
import { takeIn } from '../record/take-in.ts';
import { asRecorded } from './as-recorded.ts';
import { classNotices } from './class-notices.ts';
import { type CourseColumn, courseSoFar } from './course-so-far.ts';
import { extraKatas, kataAssignments } from './kata-assignments.ts';
import { withMachineNotices } from './machine-notices.ts';
import { markAssignment, type MarkedAssignment, markOfUnmatched } from './mark-assignment.ts';
import { overrules } from './overrules.ts';
import { sendMarks } from './send-marks.ts';

export interface MarkingRun {
  out: string;
  gradedAt: Date;
  /** The results are an earlier run's, which the record may have already. */
  isReplay?: boolean;
  /** Nobody said which katas were set. */
  areKatasInferred?: boolean;
  /** The whole class, where the results are a shard's. */
  members?: readonly Member[];
  /** Students whose mark in the LMS ours is to replace, or `all`. */
  overrule?: readonly string[];
}

export interface MarkedClass {
  results: Results;
  imports: ImportFiles;
  soFar: CourseColumn[];
  /** Changed, and not yet saved. */
  book?: Book;
  /** The output folders that may hold the code of work that this run did not see. */
  earlierFolders: string[];
}

const MOST_FOLDERS = 10;

/** From scores to marks. Every mark, notice and import file is worked out from the record and the adjustments as they now are. */
export async function markClass(graded: Results, given: Plan, run: MarkingRun): Promise<MarkedClass> {
  const { course, roster } = given;
  const { shard } = graded;
  const extra = run.areKatasInferred && !shard ? extraKatas(graded) : [];
  const plan = course
    ? given
    : { ...given, specs: kataAssignments(graded, extra, roster?.worksheet !== undefined) };
  const book = await openBook(plan, run.members ?? graded.submissions, run.out);
  const earlierFolders = plan.specs.flatMap((spec) => record(book, spec, graded, plan, run));
  const options = { overrules: overrules(book, run.overrule), isRun: !run.isReplay };
  const all = [...book.chapters.values()].flatMap(
    (chapter) => markAssignment(book, chapter, plan, options) ?? [],
  );
  const current = plan.specs.flatMap((spec) => all.find((one) => one.spec === spec) ?? []);

  const submissions = graded.submissions.map((one) =>
    withMarks(one, book.pupilOf.get(one.id), current, graded, run),
  );
  const assignments = current.map(toAssignment);
  const columns = importColumns(assignments, submissions);
  const { schemaVersion, seed, containment, browser, limits } = graded;
  const moodleMaximum = roster?.worksheet?.maximum ?? graded.moodleMaximum;
  const moves = shard
    ? []
    : all.flatMap(({ students }) => [...students.values()].flatMap(({ move }) => move ?? []));
  const results: Results = {
    schemaVersion,
    seed,
    containment,
    browser,
    limits,
    ...(shard && { shard }),
    // A shard knows only its own students, so the notices and the record are left to the merge.
    notices: withMachineNotices(
      graded,
      shard
        ? graded.notices
        : classNotices({ graded, submissions, extra, plan, book, all, current, columns }),
    ),
    ...(moodleMaximum && { moodleMaximum }),
    ...(course && { course: { name: course.name, assignments } }),
    ...(moves.length > 0 && { moves }),
    ...(extra.length > 0 && { extraKatas: extra }),
    submissions: course ? submissions : submissions.map(withoutMarks),
  };
  const pupils = submissions.map(({ id }) => book.pupilOf.get(id));
  return {
    results,
    imports: sendMarks(results, columns, current, pupils, plan),
    soFar: course ? courseSoFar(all, pupils) : [],
    book: shard ? undefined : book,
    earlierFolders,
  };
}

/** Takes an assignment's results into the record. Returns the folders of its earlier runs. */
function record(
  book: Book,
  spec: AssignmentSpec,
  graded: Results,
  { roster }: Plan,
  run: MarkingRun,
): string[] {
  const { saved } = book.chapters.get(spec)!;
  const home = path.dirname(book.record.file);
  const earlier = saved.folders.map((folder) => path.resolve(home, folder));
  const gradedAt = run.gradedAt.toISOString();
  if (run.isReplay && saved.gradedAt !== undefined && saved.gradedAt >= gradedAt) return earlier;
  takeIn(book, spec, graded, roster, run.gradedAt);
  const folder = slashPath(home, run.out);
  Object.assign(saved, {
    gradedAt,
    folders: [...new Set([folder, ...saved.folders])].slice(0, MOST_FOLDERS),
  });
  return earlier;
}

/** Shards whose course file is not at hand keep the marks that they were given. */
export function asMarked(results: Results, { roster }: Plan): MarkedClass {
  const assignments = results.course?.assignments ?? [];
  const isLmsUnknown =
    !roster && (results.moodleMaximum ?? assignments.some(({ canvasColumn }) => canvasColumn));
  const imports = isLmsUnknown
    ? {
        files: {},
        cautions: [
          'These shards do not say what the LMS holds, so there are no import files. To get them, merge again with --course FILE.',
        ],
      }
    : importFiles(results, { columns: importColumns(assignments, results.submissions), roster });
  return { results, imports, soFar: [], earlierFolders: [] };
}

function withMarks(
  { marks: _marks, ...fresh }: SubmissionResult,
  pupil: Pupil | undefined,
  current: readonly MarkedAssignment[],
  { shard }: Results,
  { gradedAt }: MarkingRun,
): SubmissionResult {
  if (!pupil) return { ...fresh, marks: current.map((terms) => markOfUnmatched(fresh, terms, gradedAt)) };
  const own = current.map(({ students }) => students.get(pupil)!);
  // The merge must be told only what the shard itself saw.
  const shown = shard
    ? fresh
    : asRecorded(
        fresh,
        own.flatMap(({ entry }) => entry.seen?.submission ?? []),
      );
  return { ...shown, marks: own.map(({ mark }) => ({ ...mark, moodleComment: pupil.comment })) };
}

function withoutMarks({ marks = [], ...submission }: SubmissionResult): SubmissionResult {
  return marks.length > 0 && marks.every(({ excused }) => excused)
    ? { ...submission, excused: true }
    : submission;
}

function toAssignment({ spec, outOf, lmsPoints, column, students }: MarkedAssignment): Assignment {
  const dues = [spec.due, ...[...students.values()].map(({ working }) => working.deadline?.when)]
    .flatMap((when) => (when ? anywhere(when).latest : []))
    .filter(Number.isFinite);
  return {
    name: spec.name,
    katas: spec.katas,
    points: outOf,
    canvasColumn: column?.heading,
    lmsPoints,
    oneMarkPerGroup: spec.lms?.oneMarkPerGroup,
    lastDue: dues.length > 0 ? new Date(Math.max(...dues)).toISOString() : undefined,
  };
}
