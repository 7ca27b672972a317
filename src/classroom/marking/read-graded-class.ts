import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Results } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';
import { readCourse } from '../course/read-course.ts';
import { readRun } from '../output/run-file.ts';
import type { Writing } from '../output/write-marks.ts';
import { findSaved } from '../record/find-saved.ts';
import { readRoster } from '../roster/read-roster.ts';
import { readResults } from '../run/read-results.ts';

/** An output folder's results, and what is needed to work out their marks again. */
export async function readGradedClass(
  dir: string,
  courseFile: string | undefined,
  catalog: readonly Kata[],
): Promise<{ graded: Results; writing: Writing }> {
  const refuse = (why: string): UsageError => new UsageError(`"${dir}" ${why}`);
  const results = readResults(dir);
  const run = readRun(dir);
  const file = courseFile ?? run?.course;
  if (results.shard) throw refuse('holds one shard. Merge the shards, then mark that folder.');
  if (!results.course)
    throw refuse(
      'was graded with no course file, so it has no marks to add to. Grade it again with --course FILE.',
    );
  if (!run)
    throw refuse(
      'was graded by an earlier version of kata. Run the same "cohort" command again, then mark it.',
    );
  if (!file)
    throw refuse('was graded with a course file that is no longer there. Name it with --course FILE.');

  const course = readCourse(file, catalog);
  const found = findSaved(results.course.assignments, course.assignments);
  const lost = results.course.assignments.find((one) => ![...found.values()].includes(one));
  if (lost)
    throw refuse(
      `holds "${lost.name}", which "${file}" does not have. Name the right course file with --course.`,
    );
  const specs = course.assignments.filter((spec) => found.has(spec));
  const rosterFile = run.roster ?? specs[0]?.roster ?? course.roster;
  const plan = { course, specs, roster: rosterFile === undefined ? undefined : await readRoster(rosterFile) };
  return {
    graded: { ...results, notices: run.notices },
    writing: {
      out: dir,
      plan,
      katas: catalog,
      similar: run.similar,
      gradedAt: new Date(run.gradedAt),
      isReplay: true,
    },
  };
}
