import { collectClass } from '../../classroom/collect/collect-class.ts';
import type { CollectedRepo } from '../../classroom/collect/collected.ts';
import { type CourseFlags, type Plan, readPlan } from '../../classroom/course/plan.ts';
import { MINUTE, readDeadline, TIME_EXAMPLE, timeWords } from '../../classroom/course/time.ts';
import { withLockedFolder } from '../../classroom/output/lock-folder.ts';
import { openBook } from '../../classroom/record/open-book.ts';
import type { RosterRow } from '../../classroom/roster/roster-row.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { joinNames } from '../../reports/wording.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';

export interface CollectFlags extends CourseFlags {
  roster?: string;
  out: string;
  before?: string;
  jobs: number;
  timeout: number;
}

export async function collect(flags: CollectFlags): Promise<void> {
  const { out, jobs } = flags;
  const catalog = loadCatalog();
  const kataIds = catalog.map(({ id }) => id);
  const plan = await readPlan(flags, catalog, async () => kataIds);
  const { roster } = plan;
  if (!roster)
    throw new UsageError('Name the class list with --roster, or a course file that has one with --course.');
  const deadlineOf = await deadlines(plan, flags);

  const total = roster.rows.length;
  const onDone = ({ folder, commit, committedAt, problem }: CollectedRepo, done: number): void => {
    const outcome = problem ? 'failed' : commit ? `${commit.slice(0, 8)} of ${committedAt}` : 'no commit';
    console.error(inert(`${String(done).padStart(String(total).length)}/${total}  ${folder}: ${outcome}`));
  };
  const { entries, others } = await withLockedFolder(out, () =>
    collectClass({ roster, out, deadlineOf, jobs, seconds: flags.timeout, kataIds, onDone }),
  );

  const failed = entries.filter(({ problem }) => problem).length;
  const by = flags.course
    ? `--course "${flags.course}"${flags.assignment ? ` --assignment "${flags.assignment}"` : ''}`
    : '';
  const next = ['cohort', `"${out}"`, by, flags.roster && `--roster "${flags.roster}"`, '--out marks'];
  const lines = [
    `\nCollected ${entries.filter(({ commit, problem }) => commit && !problem).length} of ${total} into ${out}.`,
    ...entries.flatMap(({ folder, problem = [], notes = [] }) =>
      [problem, notes].flat().map((note) => `! ${folder}: ${note}`),
    ),
    others.length > 0 &&
      `Collected before, not on this roster, and left as they were: ${joinNames(
        others.map(({ folder }) => folder),
        10,
      )}.`,
    failed > 0 &&
      'Those that failed get a blank mark, not 0. Check each address and your access to it, then run this again.',
    "A commit's time is whatever the student's computer says, and can be forged. To be sure, collect at the deadline.",
    failed < total && `Next: ${kataCommand(next.filter(Boolean).join(' '))}`,
  ];
  console.log(inert(lines.filter(Boolean).join('\n')));
  process.exitCode = failed === total ? 2 : 0;
}

/** `--before`, or else an assignment's due time if it takes no late work. An extension moves either. */
async function deadlines(
  plan: Plan,
  { before, out }: CollectFlags,
): Promise<(row: RosterRow) => Date | undefined> {
  const { course, specs } = plan;
  const spec = specs.length === 1 ? specs[0] : undefined;
  const zone = spec?.zone ?? course?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  const takesLate = spec?.late ?? spec?.lms?.latePolicy;
  const deadline =
    before === undefined ? (takesLate ? undefined : spec?.due) : readDeadline(before, { zone });
  if (before !== undefined && (!deadline || deadline.earliest !== deadline.latest))
    throw new UsageError(`--before "${before}" is not one clear time. ${TIME_EXAMPLE}.`);
  const book = course && (await openBook(plan, [], out));
  const adjustments = spec && book?.chapters.get(spec)?.adjustments;
  const extensions = new Map(book?.pupils.map(({ row, person }) => [row, adjustments?.get(person)?.due]));
  if (deadline && [deadline, ...extensions.values()].some((time) => time?.hasNoZone)) {
    throw new UsageError(
      `"${course?.file}" does not say where its times are, which decides what work is in time. Add a line such as timeZone: America/New_York`,
    );
  }
  console.error(
    deadline ? `Taking each last commit up to ${timeWords(deadline, zone)}.` : 'Taking each latest commit.',
  );
  // As in the marks, all of a due time's minute is in time.
  const end = (time: number): number => time - (time % MINUTE) + MINUTE - 1000;
  return (row) =>
    deadline &&
    new Date(
      Math.max(before ? deadline.latest : end(deadline.latest), end(extensions.get(row)?.latest ?? 0)),
    );
}
