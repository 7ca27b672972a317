import { createHash } from 'node:crypto';
import { workHash } from '../../grading/intake/work-hash.ts';
import { type Results, SCHEMA_VERSION, type SubmissionResult } from '../../grading/results/schema.ts';
import { groupBy } from '../group-by.ts';
import type { Class } from '../hand-ins/open-class.ts';
import { readMember } from '../hand-ins/read-member.ts';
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
    ...(shard && { shard: { ...shard, run: await runId(whole, run) } }),
    notices: withPackageNotice(
      [...new Set([...whole.notices, ...submissions.flatMap((one) => unreadNotice(one, whole))])].sort(),
      submissions,
    ),
    submissions,
  };
}

/** Equal only for shards that saw the same students and work, with the same graders, seed and limits. */
async function runId({ members }: Class, { katas, graders, seed, engine }: ClassRun): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify([graders, seed, engine.limits]));
  for (const member of members) {
    const { item: _item, ...about } = member;
    hash.update(JSON.stringify(about));
    for await (const [, work] of readMember(member, katas, engine.limits)) hash.update(workHash(work));
  }
  return hash.digest('hex').slice(0, 16);
}

/** Each cause for which a hand-in has no mark. Those with no hand-in are listed when the class is opened. */
function unreadNotice({ id, sharedFrom, unmarked, katas }: SubmissionResult, { members }: Class): string[] {
  const unread = unmarked ? [] : katas.filter((kata) => kata.unread);
  if (unread.length === 0) return [];
  const handIn = sharedFrom ?? id;
  const name = members.find((member) => member.id === handIn)?.student?.name;
  const who = name && name !== handIn ? `${name} (${handIn})` : handIn;
  if (unread.length === katas.length && unread.every(({ status }) => status === 'missing')) {
    return [`${who} handed in nothing that could be graded, so the mark is blank. ${unread[0]?.message}`];
  }
  return [...groupBy(unread, ({ message }) => message)].map(
    ([message, alike]) => `${who} has no mark for ${alike.map((kata) => kata.id).join(', ')}. ${message}`,
  );
}
