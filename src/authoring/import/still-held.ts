import type { CheckSpec, Manifest } from '../../grading/catalog/manifest.ts';
import type { LabTest } from '../../grading/catalog/test-fields.ts';
import { textAt } from '../../grading/intake/project/paths.ts';
import { gist, valuesIn } from '../../grading/intake/cutting/giveaways.ts';
import { cutLab } from '../../grading/intake/cutting/held-back.ts';
import { Script } from '../../grading/intake/cutting/script.ts';
import { callOf, type TestCall, testCalls } from '../../grading/intake/cutting/test-calls.ts';
import type { Files } from '../../grading/intake/work.ts';

/** A lab as one import has it. */
export interface Version {
  manifest: Manifest;
  starter: Files;
}

/** Shorter lines than this are in every test. */
const LEAST_LINE = 12;

/**
 * The new kata.json, in which every test that may be or hold one that was held back is held back too. Once a held
 * test has changed or gone, that is each test that is not known to have been public.
 */
export function stillHeld(old: Version, next: Version): Manifest {
  const { checks, lab } = next.manifest;
  const wasHeld = [...testsOf(old.manifest.checks, true), ...(old.manifest.lab!.held ?? [])];
  if (wasHeld.length === 0) return next.manifest;
  const wasOpen = testsOf(old.manifest.checks, false);
  const [oldCalls, calls] = [callsIn(old), callsIn(next)];
  const callIn = (all: typeof calls, test: LabTest): TestCall | undefined =>
    callOf(all.get(test.file) ?? [], test);
  const heldCalls = wasHeld.flatMap((test) => callIn(oldCalls, test) ?? []);
  const edges = old.manifest.checks.filter(({ edge }) => edge);

  const { pieces, stuck, files } = cutLab(old.starter, old.manifest);
  const isInDoubt =
    stuck.length > 0 ||
    edges.some(({ id }) => !checks.some((check) => check.id === id)) ||
    pieces.some(({ file, text }) => !gist(textAt(next.starter, file)).includes(gist(text)));
  // Where a held test was not found, any of those that are no basic check may be it.
  const openCalls =
    stuck.length > 0
      ? wasOpen.flatMap((test) => callIn(oldCalls, test) ?? [])
      : [...oldCalls.values()].flat().filter((call) => !heldCalls.includes(call));
  const shown = gist(
    old.manifest.lab!.files.map((file) => textAt(files.has(file) ? files : old.starter, file)).join('\n'),
  );
  const secrets = [
    ...heldCalls.map(({ body }) => body),
    ...(isInDoubt ? pieces : []).flatMap(({ text, node }) => [
      ...text.split(/[\n;]|=> *\{/).filter((line) => gist(line).length >= LEAST_LINE),
      ...(node ? valuesIn(node) : []),
    ]),
  ]
    .map(gist)
    .filter((secret) => !shown.includes(secret));

  const isHeld = (call: TestCall | undefined, test: LabTest, isKnown: boolean): boolean => {
    const body = gist(call?.body ?? '');
    const hasName = (tests: LabTest[]): boolean => tests.some(({ name }) => name === test.name);
    if (secrets.some((secret) => body.includes(secret))) return true;
    if (isKnown) return false;
    if (files.get(test.file)?.length === 0 && !hasName(wasOpen)) return true;
    if (hasName(wasHeld) && (isInDoubt || !hasName(wasOpen))) return true;
    // The same code may run on new rows.
    const isSame =
      call !== undefined &&
      test.name.endsWith(call.title) &&
      openCalls.some((one) => gist(one.body) === body);
    return isInDoubt && !hasName(wasOpen) && !isSame;
  };
  const known = new Set(old.manifest.checks.map(({ id }) => id));
  const held = checks.filter(
    ({ id, edge, test }) => edge || isHeld(callIn(calls, test!), test!, known.has(id)),
  );
  // The rows of one `each` go together.
  const placeOf = ({ test }: CheckSpec): unknown => callIn(calls, test!) ?? `${test!.file}:${test!.line}`;
  const places = new Set(held.map(placeOf));
  const checked = new Set(checks.map(placeOf));
  const unchecked = [...calls].flatMap(([file, own]) =>
    own.flatMap((call) => {
      const test = { file, name: call.title, line: call.node.loc!.start.line };
      const wasIt = wasHeld.some((one) => one.file === file && !call.fits('') && call.fits(one.name));
      return !checked.has(call) && (wasIt || isHeld(call, test, false)) ? [test] : [];
    }),
  );
  // A test that is gone may come back.
  const gone = wasHeld.filter(
    (test) => !callIn(calls, test) && !checks.some((check) => check.test!.name === test.name),
  );
  const others = [...unchecked, ...gone];
  return {
    ...next.manifest,
    checks: checks.map((check) => ({ ...check, edge: places.has(placeOf(check)) })),
    lab: { ...lab!, ...(others.length > 0 && { held: others }) },
  };
}

function testsOf(checks: readonly CheckSpec[], isEdge: boolean): LabTest[] {
  return checks.filter(({ edge }) => edge === isEdge).map(({ test }) => test!);
}

function callsIn({ manifest, starter }: Version): Map<string, TestCall[]> {
  return new Map(
    manifest.lab!.files.map((file) => [file, testCalls(new Script(file, textAt(starter, file)))]),
  );
}
