import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { readSource, trialsOf } from '../../../src/grading/engine/advice/mends/trials.ts';
import { proveCause } from '../../../src/grading/engine/advice/prove-cause.ts';
import { typeWords } from '../../../src/grading/engine/advice/type-words.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { readKataFolder } from '../../../src/grading/intake/read-kata-folder.ts';
import { explainFailure } from '../../../src/reports/terminal/explain-failure.ts';
import { terminalStyle } from '../../../src/reports/terminal/style.ts';
import { workOf } from '../bundle/work-of.ts';

const engine = await createEngine({ jobs: 1, browser: 'off' });
afterAll(() => engine.close());

const katas = loadCatalog();
const groups = parse(readFileSync(new URL('mistakes.yaml', import.meta.url), 'utf8'));
const [toggle] = groups;

async function explained({ kata: id, right }, edits, change = (kata) => kata) {
  const kata = change(katas.find((one) => one.id === id));
  const code = edits.reduce((text, [find, replace]) => text.replaceAll(find, replace), right);
  const job = { kata, work: workOf(code), seed: 1 };
  const graded = await engine.grade({ ...job, bail: true });
  const result = await proveCause(engine, job, graded);
  expect(result.score).toBe(graded.score);
  const { failure } = result.checks.find(({ status }) => status === 'failed') ?? {};
  return { result, graded, ...(failure ?? { cause: result.message, location: result.location }) };
}

test.each(groups.flatMap((group) => group.mistakes.map((mistake) => [mistake.cause, group, mistake])))(
  'a mistake is told as "%s", on its own line',
  async (words, group, { edits, at }) => {
    const { cause, location, hint } = await explained(group, edits);
    expect(cause).toContain(words);
    expect(/^>.*/m.exec(location.frame)[0]).toContain(at);
    expect(hint).toBeUndefined();
  },
);

test('a mistake that has nothing to do with the failure is passed over', async () => {
  const innocent = ['<div>', '<div class="box" onclick={handleClick.name}>'];
  const { cause } = await explained(toggle, [innocent, ['setShow(!show)', 'setShow(true)']]);
  expect(cause).toMatch(/sets the same value every time/);
  const unknown = await explained(toggle, [innocent, ['setShow(!show)', 'setShow(Boolean(1))']]);
  expect([unknown.cause, unknown.location]).toEqual([expect.stringMatching(/had already/), undefined]);
});

test('a kata without hints, as a candidate has, gets no proved cause', async () => {
  const withoutHints = (kata) => ({ ...kata, checks: kata.checks.map((one) => ({ ...one, hints: [] })) });
  const { result, graded, cause } = await explained(toggle, [['onClick', 'onclick']], withoutHints);
  expect(result).toBe(graded);
  expect(cause).toMatch(/has no onClick/);
});

test('a crash that React raises after the component has returned has no caret until one is proved', async () => {
  const { graded } = await explained(toggle, [['{ text }', 'text']]);
  expect(graded.checks.find(({ failure }) => failure).failure.location).toBeUndefined();
});

test('the cause comes before a story that would push it off the screen', async () => {
  const { result } = await explained(toggle, [['onClick', 'onclick']]);
  const style = terminalStyle({ isTTY: true, columns: 80 }, { NO_COLOR: '1' });
  const secondLine = (room) => explainFailure(result, style, '', room).split('\n')[1].trim();
  expect([secondLine(20), secondLine(8)]).toEqual([
    expect.stringMatching(/^You /),
    expect.stringMatching(/^Likely /),
  ]);
});

test('every diagnosis can read the references of the core track, and finds no slip in them', async () => {
  for (const kata of katas.filter(({ track }) => track === 'core')) {
    const source = await readSource(await readKataFolder(kata.paths.solution, kata, engine.limits), kata, '');
    expect(trialsOf(source).flatMap(([{ kind, cause }]) => (kind === 'slip' ? cause : []))).toEqual([]);
  }
});

test.each([
  ["Property 'id' does not exist on type 'never'.", 'useState<Item[]>([])'],
  [
    "Argument of type 'string' is not assignable to parameter of type 'SetStateAction<null>'.",
    'string | null',
  ],
  ["Binding element 'text' implicitly has an 'any' type.", 'The prop text has no type'],
  ['Something new.', 'TypeScript says: Something new.'],
])('"%s" is put in plain words', (message, words) => {
  expect(typeWords({ message })).toContain(words);
});

test('plain JavaScript in App.tsx is offered App.jsx', async () => {
  const job = { kata: katas.find(({ id }) => id === 'toggle'), work: workOf(toggle.right), seed: 1 };
  const { advice } = await engine.advise(job, await engine.grade(job));
  expect(advice[0]).toMatch(/Rename App\.tsx to App\.jsx\./);
});
