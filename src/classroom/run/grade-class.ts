import pMap from 'p-map';
import { Basis } from '../../grading/bundle/basis.ts';
import { InputStates } from '../../grading/bundle/input-states.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine, Judging } from '../../grading/engine/types.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import type { Work } from '../../grading/intake/work.ts';
import { kataResult } from '../../grading/results/kata-result.ts';
import type { KataResult, SubmissionResult } from '../../grading/results/schema.ts';
import { withoutReplays } from '../../reports/replay/without-replays.ts';
import { readMember } from '../hand-ins/read-member.ts';
import type { Member } from '../member.ts';
import { cacheKey, type ResultCache } from '../result-cache.ts';
import { saveReplays } from '../saved-replays.ts';

/** How a result came about: by running the grader, from the cache, or with nothing to run. */
export type Origin = 'graded' | 'reused' | 'refused';

export interface ClassRun {
  engine: Engine;
  judging: Judging;
  katas: readonly Kata[];
  /** The katas' `bundledFingerprints`. */
  graders: Readonly<Record<string, string>>;
  seed: number;
  cache: ResultCache;
  /** Reuse nothing. Results are still saved. */
  fresh?: boolean;
  /** Add type errors and lint findings. They are not saved, so asking for them regrades nothing. */
  advice?: boolean;
  onResult(origin: Origin): void;
}

type Slot = { kata: Kata; work: Work; results: KataResult[] };

/** Grades everyone, holding only as much work in memory as keeps the workers busy. */
export async function gradeClass(members: readonly Member[], run: ClassRun): Promise<SubmissionResult[]> {
  const { engine, katas } = run;
  const states = new InputStates(engine.builder.workspace);
  const submissions: SubmissionResult[] = [];
  async function* specs(): AsyncGenerator<Slot> {
    for (const member of members) {
      const { item: _item, claims: _claims, ...about } = member;
      const results: KataResult[] = [];
      submissions.push({ ...about, katas: results });
      for await (const [kata, work] of readMember(member, katas, engine.limits))
        yield { kata, work, results };
    }
  }

  const grade = async ({ kata, work, results }: Slot): Promise<void> => {
    const [result, origin] = await resultOf(kata, work, run, states);
    const advised = run.advice ? await engine.advise({ kata, work, seed: run.seed }, result) : result;
    results[katas.indexOf(kata)] = 'refusal' in work ? advised : { ...advised, workHash: shortHash(work) };
    run.onResult(origin);
  };
  // Two for each worker: while one job runs, the next is read and bundled.
  await pMap(specs(), grade, { concurrency: engine.jobs * 2 });
  return submissions;
}

async function resultOf(
  kata: Kata,
  work: Work,
  run: ClassRun,
  states: InputStates,
): Promise<[KataResult, Origin]> {
  if ('refusal' in work) return [kataResult(kata, [], work.refusal), 'refused'];
  const { engine, graders, seed, cache } = run;
  const key = cacheKey(work, [
    kata.id,
    graders[kata.id],
    seed,
    engine.limits,
    engine.layers,
    judgeKey(run.judging),
  ]);
  const saved = run.fresh ? undefined : cache.get(key);
  if (saved && states.digest(saved.inputs) === saved.digest) return [saved.result, 'reused'];
  const basis = new Basis();
  const graded = await engine.grade({ kata, work, seed, basis, replays: true });
  saveReplays(cache.dir, { ...graded, workHash: shortHash(work) });
  const result = withoutReplays(graded);
  // A limit that is met only as the work is built leaves a blank too.
  if (result.reason === 'over-limit') return [{ ...result, unread: true }, 'graded'];
  // A fault on our side may not happen twice.
  if (basis.isRepeatable && result.status !== 'error' && !result.missingPackages) {
    const inputs = [...basis.inputs];
    cache.set(key, { result, inputs, digest: states.digest(inputs) });
  }
  return [result, 'graded'];
}

/** A browser's small updates come every week or so, and regrade nothing. */
function judgeKey({ mode, product = '' }: Judging): string {
  return `${mode} ${product.split('.')[0]}`;
}

function shortHash(work: Work): string {
  return workHash(work).slice(0, 16);
}
