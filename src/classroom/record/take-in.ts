import type { KataResult, Results, SubmissionResult } from '../../grading/results/schema.ts';
import type { AssignmentSpec } from '../course/read-course.ts';
import { MINUTE, readDeadline } from '../course/time.ts';
import { withDoubt } from '../roster/doubts.ts';
import type { Roster } from '../roster/read-roster.ts';
import { handInOf, hasHandIn, isBegun } from '../standing.ts';
import { type Book, ensureEntry, entryOf, type Pupil } from './open-book.ts';
import type { MarkEntry, Seen } from './record-file.ts';

/** Adds what a run saw of an assignment to the record. Work that it did not see keeps its earlier result. */
export function takeIn(
  book: Book,
  spec: AssignmentSpec,
  results: Results,
  roster: Roster | undefined,
  now: Date,
): void {
  const run = results.submissions.flatMap(({ marks: _marks, excused, ...one }) => {
    const pupil = book.pupilOf.get(one.id);
    const fresh = { ...one, katas: one.katas.filter(({ id }) => spec.katas.includes(id)) };
    return pupil ? { pupil, fresh, excused, entry: ensureEntry(pupil.person, spec) } : [];
  });
  // The worksheet says who has handed in.
  const isTimed = Boolean(roster?.worksheet && roster.rows.some(({ handedIn }) => handedIn));
  const isPart = !isTimed && !results.shard && isPartOfClass(run);
  const handIns = new Map(results.submissions.filter(hasHandIn).map((one) => [handInOf(one), one]));

  for (const { pupil, fresh, excused, entry } of run) {
    // A shard may be all that is left of the gradebook that said so.
    if (excused && !roster) entry.lmsCell = 'EX';
    const old = entry.seen && !isWithdrawn(entry.seen.submission, fresh, handIns) ? entry.seen : undefined;
    const isWork = fresh.katas.some(isBegun);
    const lacksTime = (isTimed && isWork && !fresh.handedIn) || undefined;
    entry.seen = standing(
      old,
      { at: now.toISOString(), seed: results.seed, submission: fresh, lacksTime },
      isPart,
    );
    // A roster may get its times after the work was graded.
    if (pupil.handedIn && !roster?.worksheet && hasHandIn(entry.seen.submission))
      entry.seen.submission.handedIn ??= { at: pupil.handedIn };
    if (isWork || !(hasCarriedWork(entry) || (fresh.absent && isPart))) delete entry.carried;
  }
  if (roster?.worksheet)
    takeInDates(
      run.map(({ pupil }) => pupil),
      spec,
    );
}

/** What counts from now on. A missing, untouched or ungradable kata never replaces work that was graded. */
function standing(old: Seen | undefined, latest: Seen, isPart: boolean): Seen {
  const fresh = latest.submission;
  const earlier = (id: string): KataResult | undefined =>
    old?.submission.katas.find((kata) => kata.id === id);
  const work = (id: string): KataResult | undefined =>
    old?.submission.katas.find((kata) => kata.id === id && isBegun(kata));
  const using = (seen: Seen, choose: (kata: KataResult) => KataResult | undefined): Seen => ({
    ...seen,
    submission: { ...seen.submission, katas: fresh.katas.map((kata) => choose(kata) ?? kata) },
  });
  // The run that saw their work may not have looked for a kata that was added since.
  const kept = (kata: KataResult): KataResult =>
    earlier(kata.id) ??
    (hasHandIn(old!.submission) && !hasHandIn(fresh)
      ? {
          ...kata,
          unread: true,
          reason: 'unknown-hand-in',
          message: 'It was added after the hand-in was last seen.',
        }
      : kata);
  if (old && isPartnersWorse(old.submission, fresh)) return using(old, kept);
  if (fresh.katas.some(isBegun)) return using(latest, (kata) => (isBegun(kata) ? kata : work(kata.id)));
  if (old && (fresh.katas.some(({ id }) => work(id)) || (fresh.absent && isPart))) return using(old, kept);
  if (old && hasHandIn(old.submission) && !hasHandIn(fresh)) return using({ ...old, at: latest.at }, kept);
  return fresh.absent && isPart ? { ...latest, submission: doubted(fresh) } : latest;
}

/** With one partner's late upload, the other seems to share it, though they had handed in their own. */
function isPartnersWorse(old: SubmissionResult, fresh: SubmissionResult): boolean {
  const score = ({ katas }: SubmissionResult): number => katas.reduce((sum, kata) => sum + kata.score, 0);
  const isOwn = !old.team && old.katas.some(isBegun) && handInOf(old) !== handInOf(fresh);
  return (
    isOwn &&
    fresh.sharedFrom !== undefined &&
    !fresh.team?.isNamed &&
    (score(fresh) < score(old) || fresh.late === true)
  );
}

function hasCarriedWork({ carried }: MarkEntry): boolean {
  return typeof carried?.grade === 'number' && carried.grade > 0;
}

/** A few late uploads are not the class, so those who are missing from them may well have handed in. */
function isPartOfClass(run: readonly { fresh: SubmissionResult; entry: MarkEntry }[]): boolean {
  const handedIn = run.filter(({ fresh }) => hasHandIn(fresh));
  const hadWork = (entry: MarkEntry): boolean =>
    entry.seen?.submission.katas.some(isBegun) || hasCarriedWork(entry);
  const unseen = run.filter(({ fresh, entry }) => fresh.absent && hadWork(entry)).length;
  const areAllLate = handedIn.every(({ fresh }) => fresh.late) && handedIn.length * 2 < run.length;
  return handedIn.length > 0 && (unseen >= handedIn.length || areAllLate);
}

/** The hand-in that was once taken for theirs is here, and is now known not to be. */
function isWithdrawn(
  old: SubmissionResult,
  fresh: SubmissionResult,
  handIns: ReadonlyMap<string, SubmissionResult>,
): boolean {
  const now = hasHandIn(old) && !hasHandIn(fresh) && handIns.get(handInOf(old));
  return Boolean(now && (fresh.absent || (!now.unmatched && fresh.doubt !== 'group-unclear')));
}

function doubted({ absent: _absent, ...submission }: SubmissionResult): SubmissionResult {
  const about = withDoubt(submission, 'part-of-class');
  return { ...about, katas: about.katas.map((kata) => ({ ...kata, message: about.unmarked, unread: true })) };
}

/** Moodle's "Due date" is everyone's. It is an override where it is later than ours, or where others' agree with ours. */
function takeInDates(pupils: readonly Pupil[], spec: AssignmentSpec): void {
  const ours = spec.due?.latest;
  const dueOf = ({ moodle }: Pupil): number | undefined =>
    readDeadline(moodle?.due ?? '', { zone: spec.zone, due: ours })?.latest;
  const isSameDue =
    ours !== undefined && pupils.some((pupil) => Math.abs((dueOf(pupil) ?? NaN) - ours) < MINUTE);
  for (const pupil of pupils) {
    const { due, extension, isDraft } = pupil.moodle ?? {};
    const isEarlier = !isSameDue && (dueOf(pupil) ?? NaN) < (ours ?? NaN);
    entryOf(pupil.person, spec)!.moodle = {
      due: isEarlier ? undefined : due,
      extension,
      isDraft: isDraft || undefined,
    };
  }
}
