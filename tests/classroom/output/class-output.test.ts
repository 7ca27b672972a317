import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { overview } from '../../../src/classroom/class-page/overview.ts';
import { studentPanel } from '../../../src/classroom/class-page/student-panel.ts';
import { writeClassOutput } from '../../../src/classroom/output/class-output.ts';
import { savedSources } from '../../../src/classroom/sources.ts';
import { forHostileText } from '../../reports/hostile-text.ts';
import { failing, resultsOf, saying, sourcesOf } from '../../reports/made-up-results.ts';
import { scratch } from '../../scratch.ts';

const classOf = (...ids) => resultsOf(...ids.map((id) => ({ id, katas: [failing()] })));
const sources = async (id) => sourcesOf({ list: { 'App.tsx': `// by ${id}`, '.env': 'PRIVATE=1' } });
const write = (dir, results, from = sources, similar = false) =>
  writeClassOutput(dir, results, from, { katas: [], similar });
const read = (...parts) => readFileSync(path.join(...parts), 'utf8');
const panels = (dir) =>
  [...read(dir, 'index.html').matchAll(/id="student-\d+">([^<]*)/g)].map(([, packed]) =>
    gunzipSync(Buffer.from(packed, 'base64')).toString(),
  );

test("a feedback file and a panel hold nobody else's data, and only code is kept", async () => {
  const dir = scratch();
  await write(dir, { ...classOf('ada', 'bob'), notices: ['bob handed in twice'] });
  expect(readdirSync(dir).sort()).toEqual([
    '.kata-written.json',
    'code',
    'feedback',
    'gradebook.csv',
    'gradebook.xlsx',
    'index.html',
    'results.json',
  ]);
  expect(read(dir, 'feedback', 'ada.md')).toContain('"rice" not ticked');
  expect(read(dir, 'feedback', 'ada.md')).not.toContain('bob');
  expect(panels(dir)[0]).toContain('// by ada');
  expect(panels(dir)[0]).not.toMatch(/bob|PRIVATE/);
});

test("a rerun removes what is stale, and leaves the teacher's own files", async () => {
  const dir = scratch();
  await write(dir, classOf('ada', 'bob', 'cy'), sources, true);
  expect(JSON.parse(read(dir, 'similar.json')).version).toBe(1);
  appendFileSync(path.join(dir, 'feedback', 'cy.md'), 'My own words');
  writeFileSync(path.join(dir, 'code', 'notes.json'), '{}');
  await write(dir, classOf('ada', 'cy'));
  expect(readdirSync(path.join(dir, 'feedback')).sort()).toEqual([
    'ada.md',
    expect.stringMatching(/^cy-\w+\.md$/),
    'cy.md',
  ]);
  expect(read(dir, 'feedback', 'cy.md')).toMatch(/My own words$/);
  expect(readdirSync(path.join(dir, 'code'))).toHaveLength(3);
  expect(readdirSync(dir)).not.toContain('similar.json');
});

test("feedback explains an edge check once the last due time has passed, and a lab's never without one", async () => {
  const result = failing();
  const checks = result.checks.map((check) => ({ ...check, edge: check.status === 'failed' || undefined }));
  const explains = async (lastDue, lab) => {
    const dir = scratch();
    const course = { assignments: [{ name: 'A', katas: [result.id], points: 1, lastDue }] };
    const results = { ...resultsOf({ id: 'ada', katas: [result] }), course };
    await writeClassOutput(dir, results, sources, { katas: [{ id: result.id, checks, lab }] });
    expect(panels(dir)[0]).toContain('not ticked');
    return ['md', 'html'].filter((type) => read(dir, 'feedback', `ada.${type}`).includes('not ticked'))
      .length;
  };
  expect(await explains('2999-01-01T00:00:00Z')).toBe(0);
  expect(await explains(undefined, {})).toBe(0);
  expect(await explains(undefined)).toBe(2);
  expect(await explains('2020-01-01T00:00:00Z', {})).toBe(2);
});

test('merged shards give the page of one run, also when merged into a shard', async () => {
  const [whole, first, second] = [scratch(), scratch(), scratch()];
  await write(whole, classOf('ada', 'bob'));
  await write(first, classOf('ada'));
  await write(second, classOf('bob'));
  await write(first, classOf('ada', 'bob'), savedSources([first, second]));
  expect(panels(first)[1]).toContain('// by bob');
  expect(read(first, 'index.html')).toBe(read(whole, 'index.html'));
});

test('code that cannot be read is told, and costs no mark', async () => {
  const dir = scratch();
  const lines = await write(dir, classOf('ada'), savedSources([scratch()]));
  expect(lines[0]).toMatch(/no code for ada .* is missing/);
  expect(JSON.parse(read(dir, 'results.json'))).toEqual(classOf('ada'));
});

test('hostile text adds no element or attribute to the page', () => {
  const markup = (text) => {
    const code = [{ kata: 'list', name: text, text: text.replaceAll('\n', ' ') }];
    const course = { name: text, assignments: [{ name: text, points: 1 }] };
    const marks = [{ assignment: text, steps: [text], comment: `${text}.` }];
    const both = [
      overview({ ...resultsOf(saying(text)), notices: [text], course }, [], [], {
        soFar: [{ name: text, points: 1, marks: [{ points: 1 }] }],
        now: new Date(),
      }),
      studentPanel({ ...saying(text), marks }, code, course),
    ];
    return both.join('').match(/<\/?\w*|[>"']/g);
  };
  const expected = markup('x');
  forHostileText((text) => expect(markup(text)).toEqual(expected), 80);
});
