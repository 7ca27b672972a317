import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { UsageError } from '../../text/usage-error.ts';
import { Basis } from '../bundle/basis.ts';
import { bundleGrader } from '../bundle/bundle-grader.ts';
import { buildProgram } from '../bundle/build-program.ts';
import { debuggable } from '../bundle/debuggable.ts';
import { unfetchedRefusal } from '../bundle/packages/package-use.ts';
import { typesFor } from '../bundle/types/types-for.ts';
import type { Kata } from '../catalog/catalog.ts';
import { findWorkspace } from '../catalog/roots.ts';
import { Refusal } from '../intake/tree.ts';
import type { ReadyWork } from '../intake/work.ts';
import { gradeReview } from '../pull-request/grade-review.ts';
import { kataResult } from '../results/kata-result.ts';
import { DEFAULT_LIMITS } from '../results/limits.ts';
import type { KataResult } from '../results/schema.ts';
import { Browsers } from './browsers.ts';
import { withGuards } from './guards.ts';
import { hideEnvValues } from './hide-env-values.ts';
import { judge } from './judge.ts';
import { planLaunch } from './launch.ts';
import { Pool } from './pool.ts';
import { StyleRunner } from './style-runner.ts';
import type { RunTests } from './test-marks/runs.ts';
import type { Engine, EngineOptions, Job } from './types.ts';
import { WorkerProcess } from './worker-process.ts';

export async function createEngine(options: EngineOptions = {}): Promise<Engine> {
  const { jobs = availableParallelism(), limits = DEFAULT_LIMITS, workspace = findWorkspace() } = options;
  const { browser: mode = 'auto' } = options;
  const launch = await planLaunch(limits, options.sandbox);
  const spawn = (): WorkerProcess => new WorkerProcess(launch, limits);
  const browsers = new Browsers(mode, jobs, launch, limits, options.watcher);
  // With `always`, whatever runs the work's code runs in a browser.
  const { pool: only, judging } = mode === 'always' ? await browsers.open() : {};
  if (judging?.problem) throw new UsageError(`This needs a real browser. ${judging.problem}`);
  // Two share even one kata's checks, and both start while the work is read and built.
  const pool = new Pool(jobs, spawn, Array.from({ length: only ? 0 : Math.min(jobs, 2) }, spawn));
  const styles = new StyleRunner(limits, ({ tool }) => (tool.startsWith('tailwind') ? (only ?? pool) : pool));
  const builds = pLimit(jobs);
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
        only ?? pool,
        { ...engine.builder, basis },
        limits,
      )(...job).catch((error: unknown) => (error instanceof Refusal ? error.stop : Promise.reject(error)));
    };

  async function runGrader(job: Job, work: ReadyWork): Promise<KataResult> {
    const { kata, signal, onPartial } = job;
    // The same work on another seed needs no second build. One that may be cancelled is not shared.
    let build = programs.get(work);
    if (!build) {
      const basis = new Basis();
      const builder = { workspace, basis, runStyleTool: styles.for({ signal, basis }) };
      build = { building: builds(() => (signal?.throwIfAborted(), buildProgram(work, builder))), basis };
      if (!signal) programs.set(work, build);
    }
    const [grader, program] = await Promise.all([graderOf(kata), build.building]);
    job.basis?.add(build.basis);
    if ('status' in program) return kataResult(kata, [], program);
    const types = await typesFor(kata, work, job.basis);
    const unfetched = types && unfetchedRefusal(types.imported);
    if (unfetched) return kataResult(kata, [], unfetched);
    const result = await judge(
      {
        ...job,
        onPartial: onPartial && ((partial) => onPartial(hideEnvValues(partial, work.project, kata))),
      },
      { ...(options.watcher ? debuggable(program, work.files) : program), grader, types, files: work.files },
      { emulators: only ? undefined : pool, browsers, limits },
    );
    return { ...result, notes: program.notes };
  }

  async function runWithGuards(job: Job, work: ReadyWork): Promise<KataResult> {
    const { kata } = job;
    if (kata.pullRequest) return gradeReview(kata, work);
    const given = kata.draws ? kata.checks.filter(({ bug }) => !bug) : kata.checks;
    if (given.length === kata.checks.length) return withGuards(kata, await run(job, work));
    const mended = await runWithGuards({ ...job, kata: { ...kata, checks: given } }, work);
    const { withRegressionTests } = await import('./test-marks/regression-tests.ts');
    return withRegressionTests(job, work, mended, testsFor(job.basis));
  }

  async function run(job: Job, work: ReadyWork): Promise<KataResult> {
    const { id, lab, testing, checks } = job.kata;
    if (checks.length === 0)
      throw new Error(`This kata has no checks yet. Add one to graders/${id}/kata.json.`);
    const runTests = testsFor(job.basis);
    const result = lab
      ? await (await import('./test-marks/grade-lab.ts')).gradeLab(job, lab, work, runTests, limits)
      : testing &&
        (await (
          await import('./test-marks/grade-written-tests.ts')
        ).gradeWrittenTests(job, testing.subject, work, runTests));
    // Jest's and Vitest's tests are written for jsdom, so its word stands for them.
    return result ? { ...result, judge: only ? 'browser' : 'emulator' } : runGrader(job, work);
  }

  const engine: Engine = {
    get layers() {
      return [...launch.layers, ...(browsers.layer ? [browsers.layer] : [])];
    },
    limits,
    jobs,
    builder: {
      workspace,
      runStyleTool: styles.for(),
    },
    typeErrors: async (...job) => (await import('./type-errors.ts')).typeErrors(pool, limits, ...job),
    advise: async (job, result) => (await import('./advice/advise.ts')).advise(engine, pool, job, result),
    runTests: testsFor(),
    judging: async () => (await browsers.open()).judging,
    async close() {
      await Promise.all([pool.close(), browsers.close()]);
    },
    async grade(job) {
      const { kata, work, signal } = job;
      if ('refusal' in work) return kataResult(kata, [], work.refusal);
      const { notes: built = [], ...result } = await runWithGuards(job, work).catch((error: Error) => {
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
