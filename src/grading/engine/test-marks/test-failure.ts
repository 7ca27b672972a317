import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { clip } from '../../../text/clip.ts';
import { locateIn } from '../../bundle/locate.ts';
import type { BuiltTests } from '../../bundle/test-files/build-tests.ts';
import { columnBeforeView } from '../../bundle/test-files/through-view.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { CheckSpec } from '../../catalog/manifest.ts';
import type { Stop } from '../../results/kata-result.ts';
import type { CheckResult, Failure } from '../../results/schema.ts';
import { MODULE_PREFIX } from '../../test-runner/file-names.ts';
import type { Thrown } from '../../test-runner/types.ts';
import { passedCheck } from '../check-result.ts';

const FRAME = new RegExp(`${MODULE_PREFIX}(.+):([1-9]\\d*):([1-9]\\d*)\\)?$`, 'gm');
const LONGEST_LINE = 200;

export interface StackFrame {
  file: string;
  line: number;
  column: number;
}

/** The frames of a stack that lie in the project's own files, innermost first. */
export function placesIn(stack: string, { maps, broken, program }: BuiltTests): StackFrame[] {
  return Array.from(stack.matchAll(FRAME)).flatMap(([, file = '', line, column]) => {
    const brokenAt = broken.get(file);
    if (brokenAt) return { file, ...brokenAt };
    const map = maps.get(file);
    if (!map) return [];
    const built = columnBeforeView(program.modules[file]!.code, Number(line), Number(column));
    const found = originalPositionFor(new TraceMap(map), { line: Number(line), column: built - 1 });
    return found.line !== null ? { file, line: found.line, column: found.column + 1 } : [];
  });
}

/** A test's error as the parts of a failure: the line that failed, what it met, and what the page showed. */
export async function testFailure(error: Thrown, unserved: string[], built: BuiltTests): Promise<Failure> {
  const [place] = placesIn(error.stack, built);
  const location = place && (await locateIn(built.files, place.file, place.line, place.column));
  if (place && built.broken.has(place.file)) {
    const cause = `${place.file} does not build, so no test that uses it can pass.`;
    return { steps: [], expected: `${place.file} to build`, saw: error.message, cause, location };
  }
  const isInTests = place !== undefined && built.program.modules[place.file]!.isTests;
  const line = isInTests ? textAt(built.files, place.file).split('\n')[place.line - 1]?.trim() : undefined;
  const page = error.page === '' ? '' : `. The page showed: "${error.page}"`;
  return {
    steps: [],
    expected: line
      ? `this line of the test to pass: ${clip(line.replace(/;$/, ''), LONGEST_LINE)}`
      : 'the test to run without an error',
    saw: error.message.replace(/\.$/, '') + page,
    ...(unserved.length > 0 && {
      cause: `Nothing answered ${unserved.join(' or ')}: tests run offline, with only their own mocks.`,
    }),
    ...(location && { location }),
  };
}

/** A known cause takes the hint's place. */
export function failedTest(spec: CheckSpec, failure: Failure): CheckResult {
  const { expected, saw, cause, location } = failure;
  const where = location ? ` (${location.file}, line ${location.line})` : '';
  const hint = cause ? undefined : spec.hints[0];
  return {
    ...passedCheck(spec),
    status: 'failed',
    message: [`Expected ${expected}.`, `Saw ${saw}${where}.`, cause].filter(Boolean).join(' '),
    failure: { ...failure, ...(hint && { hint }) },
  };
}

/** The solution passed, so it is this work that needs more than our runner has. That says nothing of its worth. */
export function unsupportedStop({ message }: Thrown): Stop {
  return {
    status: 'error',
    message: `${message} So the work was not graded. Run the lab's own tests on it.`,
  };
}
