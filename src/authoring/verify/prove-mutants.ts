import { stringify } from 'yaml';
import * as z from 'zod';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { bugsOf } from '../../grading/hunt/bugs.ts';
import { soundApp } from '../../grading/hunt/plant.ts';
import type { ReadyWork } from '../../grading/intake/work.ts';
import type { GraderFault } from './fault.ts';
import { makeMutants } from './make-mutants.ts';
import { huntOf } from './prove-hunt.ts';
import { readYamlList } from './read-yaml-list.ts';

const Excuse = z.strictObject({
  reason: z.string().trim().min(1, 'say why these mutants break no rule'),
  mutants: z.array(z.string()).min(1),
});

export interface MutantCounts {
  /** Mutants that build; the others say nothing about a grader. */
  total: number;
  killed: number;
  /** Survivors that mutants.yaml gives a reason for. */
  listed: number;
}

export async function proveMutants(
  kata: Kata,
  reference: ReadyWork,
  engine: Engine,
  seed: number,
): Promise<{ counts?: MutantCounts; faults: GraderFault[] }> {
  const excuses = readYamlList(kata, 'mutants.yaml', Excuse);
  if ('message' in excuses) return { faults: [excuses] };
  const given = kata.app ? soundApp(huntOf(kata), bugsOf(huntOf(kata))) : undefined;
  const runs = await Promise.all(
    (await makeMutants(reference, given)).map(async ({ key, work }) => ({
      key,
      result: await engine.grade({ kata, work, seed, bail: true }),
    })),
  );
  const having = (...statuses: string[]): typeof runs =>
    runs.filter(({ result }) => statuses.includes(result.status));
  const survivors = having('passed').map(({ key }) => key);
  const listed = excuses.flatMap(({ mutants }) => mutants);
  const unlisted = survivors.filter((key) => !listed.includes(key));
  const stale = listed.filter((key) => !survivors.includes(key));

  const file = `solutions/${kata.id}/mutants.yaml`;
  // One that only a browser can judge is left out of the count where there is none.
  const broken = having('error').filter(({ result }) => result.reason !== 'needs-browser');
  const faults: GraderFault[] = broken.map(({ key, result }) => ({
    message: `The grader broke on the mutant ${key}`,
    result,
  }));
  if (unlisted.length > 0) {
    faults.push({
      message: `Some mutants pass. Catch each that breaks a rule with a check. Paste the rest into ${file}, grouped by the reason why they break none:`,
      paste: stringify([{ reason: '', mutants: unlisted }], { lineWidth: 0, singleQuote: true }),
    });
  }
  if (stale.length > 0) {
    faults.push({ message: `These no longer survive. Take them out of ${file}:\n${stale.join('\n')}` });
  }
  const killed = having('failed', 'aborted').length;
  return {
    counts: { total: killed + survivors.length, killed, listed: survivors.length - unlisted.length },
    faults,
  };
}
