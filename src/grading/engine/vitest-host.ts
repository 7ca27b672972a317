// The set-up file of `npx vitest run graders`: each check becomes a Vitest test. The work is not contained.
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { EMULATOR } from '../browser/emulated/emulator.ts';
import { Output } from '../browser/program/output.ts';
import { compileProgram } from '../browser/program/compile-program.ts';
import { buildProgram } from '../bundle/build-program.ts';
import { typesFor } from '../bundle/types/types-for.ts';
import { loadCatalog } from '../catalog/catalog.ts';
import { readSubmission } from '../intake/read-submission.ts';
import { collectChecks } from '../kit/check.ts';
import { runCheck } from '../kit/run-check.ts';
import { DEFAULT_LIMITS, DEFAULT_SEED } from '../results/limits.ts';
import type { CheckResult } from '../results/schema.ts';
import { failedCheck, passedCheck, skippedCheck } from './check-result.ts';
import { compileForChecks } from './worker/compile-for-checks.ts';
import * as jsxRuntime18 from './worker/jsx-runtime-18.ts';

const folder = path.dirname(expect.getState().testPath!);
const root = path.dirname(path.dirname(folder));
const kata = loadCatalog(root).find(({ id }) => id === path.basename(folder))!;
const dir = path.resolve(process.env.KATA_DIR || path.join(root, 'solutions'));
const work = (await readSubmission(dir, [kata], DEFAULT_LIMITS)).get(kata.id)!;
if ('refusal' in work) throw new Error(work.refusal.message);
const built = await buildProgram(work, {
  workspace: root,
  // Sass and Tailwind run nowhere but in a worker.
  async runStyleTool(job) {
    const engine = await (await import('./create-engine.ts')).createEngine({ jobs: 1 });
    return engine.builder.runStyleTool(job).finally(() => engine.close());
  },
});
if ('status' in built) throw new Error(built.message);

if (built.source.react === '18')
  vi.doMock('react/jsx-dev-runtime', () => ({ ...jsxRuntime18, jsxDEV: jsxRuntime18.jsx }));

const program = compileProgram(built.source);
const types = await typesFor(kata, work);
const compile = types && compileForChecks(types);
const output = new Output(DEFAULT_LIMITS.outputKb);
const ran: CheckResult[] = [];

collectChecks((id, check) => {
  const spec = kata.checks.find((one) => one.id === id);
  if (!spec) throw new Error(`graders/${kata.id}/kata.json does not list the check "${id}".`);
  test(`${id}: ${spec.title}`, async ({ skip }) => {
    const skipped = skippedCheck(spec, ran);
    if (skipped) {
      ran.push(skipped);
      return skip(skipped.message);
    }
    const seed = `${process.env.KATA_SEED || DEFAULT_SEED} ${kata.id} ${id}`;
    const outcome = await runCheck(check, {
      driver: EMULATOR,
      program,
      output,
      seed,
      replays: false,
      compile,
    });
    for (const line of output.take()) console.log(line);
    if (outcome.status === 'passed') return void ran.push(passedCheck(spec));
    ran.push({ ...passedCheck(spec), status: 'failed' });
    const { message } =
      outcome.status === 'failed'
        ? await failedCheck(spec, outcome, { ...built, files: work.files }, kata.checks)
        : outcome;
    throw new Error(message);
  });
});
