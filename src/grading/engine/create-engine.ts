import { availableParallelism } from 'node:os';
import { Basis } from '../bundle/basis.ts';
import { bundleGrader } from '../bundle/bundle-grader.ts';
import { buildProgram } from '../bundle/build-program.ts';
import { typesFor } from '../bundle/types/types-for.ts';
import type { Kata } from '../catalog/catalog.ts';
import { findWorkspace } from '../catalog/roots.ts';
import { Refusal } from '../intake/tree.ts';
import type { ReadyWork } from '../intake/work.ts';
import { kataResult } from '../results/kata-result.ts';
import { DEFAULT_LIMITS } from '../results/limits.ts';
import type { KataResult } from '../results/schema.ts';
import { hideEnvValues } from './hide-env-values.ts';
import { KataRun } from './kata-run.ts';
import { planLaunch } from './launch.ts';
import { Pool } from './pool.ts';
import { StyleRunner } from './style-runner.ts';
import type { RunTests } from './test-marks/runs.ts';
import type { Engine, EngineOptions, Job } from './types.ts';
import { WorkerProcess } from './worker-process.ts';

const MOST_HELPERS = 3;

export async function createEngine(options: EngineOptions = {}): Promise<Engine> {
  const { jobs = availableParallelism(), limits = DEFAULT_LIMITS, workspace = findWorkspace() } = options;
  const launch = await planLaunch(limits, options.sandbox);
  const pool = new Pool(jobs, () => new WorkerProcess(launch, limits));
  const styles = new StyleRunner(limits);
  const graders = new Map<string, Promise<string>>();
  const programs = new WeakMap<ReadyWork, { building: ReturnType<typeof buildProgram>; basis: Basis }>();
  const graderOf = (kata: Kata): Promise<string> => {
    const folder = kata.paths.grader;
    if (!graders.has(folder)) {
      graders.set(folder, bundleGrader(kata));
      // A bundler that stalled may do better for the next job.
      graders.get(folder)!.catch(() => graders.delete(folder));
    }
    return graders.get(folder)!;
  };
  const testsFor =
    (basis?: Basis): RunTests =>
    async (...job) => {
      const { testRunner } = await import('./test-marks/run-tests.ts');
      return testRunner(
        pool,
        { ...engine.builder, basis },
        limits,
      )(...job).catch((error: unknown) => (error instanceof Refusal ? error.stop : Promise.reject(error)));
    };

  const runGrader = (job: Job, work: ReadyWork): Promise<KataResult> =>
    pool.inTurn(async (takeWorker) => {
      job.signal?.throwIfAborted();
      // The same work on another seed needs no second build. One that may be cancelled is not shared.
      let build = programs.get(work);
      if (!build) {
        const basis = new Basis();
        const runStyleTool = styles.on(takeWorker, { signal: job.signal, basis });
        build = { building: buildProgram(work, { workspace, runStyleTool, basis }), basis };
        if (!job.signal) programs.set(work, build);
      }
      const [grader, program] = await Promise.all([graderOf(job.kata), build.building]);
      job.basis?.add(build.basis);
      if ('status' in program) return kataResult(job.kata, [], program);
      const types = await typesFor(job.kata, work, job.basis);
      const checks = new KataRun(
        {
          ...job,
          onPartial:
            job.onPartial && ((result) => job.onPartial!(hideEnvValues(result, work.project, job.kata))),
        },
        { ...program, grader, types, files: work.files },
        limits,
      );
      // Cores that no other job wants share this one's checks, which is what makes a save quick.
      const helpers = Array.from({ length: Math.min(pool.free, MOST_HELPERS) }, () =>
        pool.inTurn((takeHelper) => checks.work(takeHelper)),
      );
      await Promise.all([checks.work(takeWorker), ...helpers]);
      return { ...(await checks.result()), notes: program.notes };
    });

  async function run(job: Job, work: ReadyWork): Promise<KataResult> {
    const { lab, testing } = job.kata;
    const runTests = testsFor(job.basis);
    if (lab) return (await import('./test-marks/grade-lab.ts')).gradeLab(job, lab, work, runTests, limits);
    if (!testing) return runGrader(job, work);
    const { gradeWrittenTests } = await import('./test-marks/grade-written-tests.ts');
    return gradeWrittenTests(job, testing.subject, work, runTests);
  }

  const engine: Engine = {
    layers: launch.layers,
    limits,
    jobs,
    builder: {
      workspace,
      runStyleTool: (job) => pool.inTurn((takeWorker) => styles.on(takeWorker)(job)),
    },
    typeErrors: async (...job) => (await import('./type-errors.ts')).typeErrors(pool, limits, ...job),
    advise: async (job, result) => (await import('./advice/advise.ts')).advise(engine, pool, job, result),
    runTests: testsFor(),
    judging: async () => ({ mode: 'off' }),
    close: () => pool.close(),
    async grade(job) {
      const { kata, work, signal } = job;
      if ('refusal' in work) return kataResult(kata, [], work.refusal);
      const { notes: built = [], ...result } = await run(job, work).catch((error: Error) => {
        signal?.throwIfAborted();
        return kataResult(kata, [], { status: 'error', message: error.message });
      });
      const notes = [...work.notes, ...built];
      const whole = {
        ...result,
        ...(work.untouched && { untouched: true }),
        ...(notes.length > 0 && { notes }),
      };
      return hideEnvValues(whole, work.project, kata);
    },
  };
  return engine;
}
