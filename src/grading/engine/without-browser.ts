import { listOf } from '../browser/wording.ts';
import type { BuiltProgram } from '../bundle/build-program.ts';
import type { Kata } from '../catalog/catalog.ts';
import { kataResult } from '../results/kata-result.ts';
import type { KataResult } from '../results/schema.ts';
import { type Answers, lackedBy } from './kata-run.ts';
import type { Judging } from './types.ts';

/** The emulator's result, where no browser can confirm it. A failure that may be the emulator's own is no mark. */
export async function withoutBrowser(
  kata: Kata,
  result: KataResult,
  answers: Answers,
  { packages }: BuiltProgram,
  { problem = 'Grade it without --browser off.' }: Judging,
): Promise<KataResult> {
  if (result.status !== 'failed') return result;
  const failed = result.checks.filter(({ status }) => status === 'failed');
  const lacks = (await Promise.all(failed.map(async ({ id }) => lackedBy(await answers.get(id))))).find(
    Boolean,
  );
  if (lacks === undefined && packages.foreignUi.length === 0) return result;
  const cause =
    packages.foreignUi.length > 0
      ? `It uses ${listOf(packages.foreignUi)}, which the emulated browser cannot be trusted with`
      : `It needs ${lacks}, which the emulated browser lacks`;
  const passed = result.checks.filter(({ status }) => status === 'passed');
  const message = `Only a real browser can judge this work. ${cause}. ${problem}`;
  return {
    ...kataResult(kata, passed, { status: 'error', reason: 'needs-browser', message }),
    judge: 'emulator',
  };
}
