import { AROUND } from '../browser/failure.ts';
import { locate } from '../bundle/locate.ts';
import type { CheckSpec } from '../catalog/manifest.ts';
import type { Files } from '../intake/work.ts';
import type { Failed } from '../kit/outcome.ts';
import type { CheckResult, SourceLocation } from '../results/schema.ts';
import { stepsSentence } from '../results/steps-sentence.ts';
import { crashCause } from './crash-causes.ts';

/** The student's files, and the source map of their bundle. */
export interface MappedFiles {
  files: Files;
  map: string;
}

export function passedCheck({ id, rule, title, points }: CheckSpec): CheckResult {
  return { id, rule, title, status: 'passed', points };
}

/** Whether a check builds on this earlier one. */
export function waitsFor({ needs, explores }: CheckSpec, id: string): boolean {
  return explores === true || needs.includes(id);
}

/** The check as skipped, if one that it builds on has not passed. */
export function skippedCheck(spec: CheckSpec, earlier: readonly CheckResult[]): CheckResult | undefined {
  const unmet = earlier.find(({ id, status }) => waitsFor(spec, id) && status !== 'passed');
  return unmet && waitingCheck(spec, unmet.waitsFor ?? `"${unmet.title}"`);
}

export function waitingCheck(spec: CheckSpec, what: string): CheckResult {
  return { ...passedCheck(spec), status: 'skipped', message: `Waits for ${what}.`, waitsFor: what };
}

export async function failedCheck(
  spec: CheckSpec,
  failed: Failed,
  sources: MappedFiles,
  checks: readonly CheckSpec[],
): Promise<CheckResult> {
  const { steps, expected, saw, trace, replay } = failed;
  const like = checks.find(({ id }) => id === failed.under);
  const [thrown = '', around = ''] = trace?.split(AROUND) ?? [];
  const thrownAt = trace === undefined ? undefined : await locateThrow(thrown, sources);
  const isUnexplained = trace !== undefined && failed.cause === undefined;
  const { cause, location = thrownAt } = isUnexplained
    ? await crashCause(saw, sources.files, thrownAt ?? (await locateThrow(around, sources)), thrown)
    : { cause: failed.cause };
  const hint = failed.isDiagnosed && cause ? undefined : (like ?? spec).hints[0];
  const failure = {
    steps,
    expected,
    saw,
    ...(cause && { cause }),
    ...(hint && { hint }),
    ...(like && { like: like.id }),
    ...(location && { location }),
    ...(replay && { replay }),
  };
  return {
    ...passedCheck(spec),
    ...(like && { rule: like.rule }),
    status: 'failed',
    message: messageOf(failure),
    failure,
  };
}

/** A failed check with a surer cause than it had. Its hint would now only mislead. */
export function withCause(
  check: CheckResult,
  cause: string,
  location: SourceLocation | undefined,
): CheckResult {
  const { hint: _hint, location: _location, ...rest } = check.failure!;
  const failure = { ...rest, cause, ...(location && { location }) };
  return { ...check, message: messageOf(failure), failure };
}

function messageOf({ steps, expected, saw, cause, location }: NonNullable<CheckResult['failure']>): string {
  const where = location ? ` (${location.file}, line ${location.line})` : '';
  return [stepsSentence(steps), `Expected ${expected}.`, `Saw ${saw}${where}.`, cause]
    .filter(Boolean)
    .join(' ');
}

/** The innermost frame of a stack that lies in the student's files. */
async function locateThrow(trace: string, { files, map }: MappedFiles): Promise<SourceLocation | undefined> {
  const { originalPositionFor, TraceMap } = await import('@jridgewell/trace-mapping');
  const positions = new TraceMap(map);
  for (const [, line, column] of trace.matchAll(/submission\.js:([1-9]\d*):([1-9]\d*)/g)) {
    const found = originalPositionFor(positions, { line: Number(line), column: Number(column) - 1 });
    if (found.source === null) continue;
    const source = positions.sources[positions.resolvedSources.indexOf(found.source)] ?? '';
    const location = await locate(files, source, found.line, found.column + 1);
    if (location) return location;
  }
  return undefined;
}
