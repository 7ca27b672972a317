import { createHash } from 'node:crypto';
import { workHash } from '../../grading/intake/work-hash.ts';
import { type Results, SCHEMA_VERSION } from '../../grading/results/schema.ts';
import type { Class } from '../hand-ins/open-class.ts';
import { readMember } from '../hand-ins/read-member.ts';
import type { Member } from '../member.ts';
import { type ClassRun, gradeClass } from './grade-class.ts';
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
    notices: [...new Set(whole.notices)].sort(),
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
