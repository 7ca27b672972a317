import { createHash } from 'node:crypto';
import { TWO_VERSIONS } from '../../grading/intake/open-hand-in.ts';
import { type Results, SCHEMA_VERSION, type SubmissionResult } from '../../grading/results/schema.ts';
import type { Class } from '../hand-ins/open-class.ts';
import type { Member } from '../member.ts';
import { type ClassRun, gradeClass } from './grade-class.ts';
import { withPackageNotice } from './missing-packages.ts';
import type { Shard } from './shard.ts';

/** Grades `members`, who are the whole class or its `shard`. */
export async function classResults(
  whole: Class,
  members: readonly Member[],
  run: ClassRun,
  shard?: Shard,
): Promise<Results> {
  const submissions = await gradeClass(members, run);
  return {
    schemaVersion: SCHEMA_VERSION,
    seed: run.seed,
    containment: run.engine.layers,
    limits: run.engine.limits,
    ...(shard && { shard: { ...shard, run: runId(whole, run) } }),
    notices: withPackageNotice(
      [...new Set([...whole.notices, ...submissions.flatMap(unreadNotice)])].sort(),
      submissions,
    ),
    submissions,
  };
}

/** Equal only for shards that graded the same students with the same graders, seed and limits. */
function runId({ members }: Class, { graders, seed, engine }: ClassRun): string {
  const people = members.map(({ id, student, late, absent }) => [id, student, late, absent]);
  return createHash('sha256')
    .update(JSON.stringify([people, graders, seed, engine.limits]))
    .digest('hex')
    .slice(0, 16);
}

/** A row of zeros may be a hand-in in the wrong shape rather than bad work. */
function unreadNotice({ id, absent, katas }: SubmissionResult): string[] {
  const [first] = katas;
  if (absent || !first) return [];
  const isAllMissing = katas.every(({ status }) => status === 'missing');
  const isAllRefused =
    katas.length > 1 &&
    katas.every(({ status, message }) => status === 'invalid' && message === first.message);
  if (isAllMissing || isAllRefused) return [`${id} handed in nothing that could be graded. ${first.message}`];
  const rivals = katas.filter(({ message }) => message?.startsWith(TWO_VERSIONS));
  return rivals.length > 0
    ? [`${id} handed in two versions of ${rivals.map((kata) => kata.id).join(', ')}, so neither was graded.`]
    : [];
}
