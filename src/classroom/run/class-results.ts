import { createHash } from 'node:crypto';
import { workHash } from '../../grading/intake/work-hash.ts';
import { type Limits, type Results, SCHEMA_VERSION } from '../../grading/results/schema.ts';
import { noBrowserNotices } from '../../reports/judging.ts';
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
    browser: run.judging.mode,
    limits: run.engine.limits,
    ...(shard && { shard: { ...shard, run: await runId(whole, run) } }),
    notices: [...new Set([...whole.notices, ...noBrowserNotices(run.judging)])].sort(),
    submissions,
  };
}

const hashes = new WeakMap<Class, string>();

/** Of all the students and their work. */
export async function classHash(whole: Class, limits: Limits): Promise<string> {
  if (!hashes.has(whole)) {
    const hash = createHash('sha256');
    for (const member of whole.members) {
      const { item: _item, ...about } = member;
      hash.update(JSON.stringify(about));
      for await (const [, work] of readMember(member, whole.katas, limits)) hash.update(workHash(work));
    }
    hashes.set(whole, hash.digest('hex'));
  }
  return hashes.get(whole)!;
}

/** Equal only for shards that saw the same students and work, with the same graders, seed and limits. */
async function runId(whole: Class, { graders, seed, engine: { limits } }: ClassRun): Promise<string> {
  const parts = [graders, seed, limits, await classHash(whole, limits)];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
