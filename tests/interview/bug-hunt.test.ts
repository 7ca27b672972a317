import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { importLab } from '../../src/authoring/import/import-lab.ts';
import { verifyKata } from '../../src/authoring/verify/verify-kata.ts';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { ruleTexts } from '../../src/grading/catalog/rules.ts';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { bugsOf } from '../../src/grading/hunt/bugs.ts';
import { drawBugs } from '../../src/grading/hunt/draw.ts';
import { editFiles } from '../../src/grading/intake/edit-files.ts';
import { wholeStarter } from '../../src/grading/intake/starter.ts';
import { toWork } from '../../src/grading/intake/to-work.ts';
import { createRandom } from '../../src/grading/kit/random.ts';
import { drawnKatas } from '../../src/interview/pack/drawn-katas.ts';
import { basicGrader } from '../../src/workspace/hold-back/basic-grader.ts';
import { scratch, write } from '../scratch.ts';

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

const EXAMPLE = path.resolve('examples/hunt');
const MEND_COUNT = { file: 'src/Part.jsx', find: 'count < 0', replace: 'count <= 0' };
const testOf = (body) => `import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Part } from './Part.jsx';
test('an empty shelf', () => { render(<Part part={{ name: 'Nuts', count: 0 }} />); ${body} });`;

test("a company's app becomes a hunt that is drawn, marked and proven", async () => {
  const workspace = scratch();
  const request = { workspace, dir: path.join(EXAMPLE, 'app'), id: 'stock' };
  await importLab({ ...request, bugs: path.join(EXAMPLE, 'bugs.yaml') }, engine);
  const hunt = () => loadCatalog(workspace).find(({ id }) => id === 'stock');
  const bugs = bugsOf(hunt());
  expect(bugs.map(({ checks }) => checks.length)).toEqual([1, 1, 1, 1]);

  const drawn = bugs.slice(1);
  const [kata] = drawnKatas(
    [hunt()],
    drawn.map(({ id }) => id),
  );
  expect(ruleTexts(kata).slice(0, 3)).toEqual(drawn.map(({ report }) => report));
  expect(readFileSync(kata.paths.brief, 'utf8')).toContain(`2. ${drawn[1].report}\n3. `);
  const handedOut = (await basicGrader(kata)).map(([, text]) => String(text)).join('\n');
  expect(handedOut).toContain('search ignores letter case');
  for (const secret of ['stops at zero', 'count === 0', 'too late', 'Keys'])
    expect(handedOut).not.toContain(secret);

  const grade = (edits, ownTest) => {
    const files = new Map(editFiles(wholeStarter(kata), edits));
    if (ownTest) files.set('src/Part.test.jsx', Buffer.from(testOf(ownTest)));
    return engine.grade({ kata, work: toWork(files, kata), seed: 1 });
  };
  const catching = "expect(screen.getByText('Take Nuts').disabled).toBe(true);";
  expect(await grade([])).toMatchObject({ score: 0, maxScore: 18 });
  expect(await grade([MEND_COUNT], catching)).toMatchObject({ score: 6 });
  const idle = await grade([MEND_COUNT], "expect(screen.getByText('Take Nuts')).toBeTruthy();");
  expect(idle.score).toBe(4);
  expect(idle.checks.at(-2).message).toContain('all your tests pass with this bug in the app');
  const ownWording = { ...MEND_COUNT, replace: 'count <= 0} data-mended={"yes"' };
  const leaning = await grade(
    [ownWording],
    "expect(screen.getByText('Take Nuts').dataset.mended).toBe('yes');",
  );
  expect(leaning.score).toBe(4);
  expect(leaning.checks.at(-2).failure.cause).toContain('leans on how your fix is written');
  const breaking = { file: 'src/App.jsx', find: 'count - 1', replace: 'count - 1 - (part.count > 1)' };
  expect(await grade([MEND_COUNT, breaking], catching)).toMatchObject({ status: 'failed', score: 0 });

  const faults = async () =>
    (await verifyKata(hunt(), engine, { seeds: [1] })).faults.map(({ message }) => message);
  bugs[0].edits[0].replace = "'x'";
  bugs[2].edits[0].replace = 'part.count < 1';
  write(workspace, { 'solutions/stock/bugs.yaml': JSON.stringify(bugs) });
  expect(await faults()).toEqual(
    expect.arrayContaining([
      expect.stringMatching(`With "${bugs[0].id}" planted, .* fails, which is not about that`),
      expect.stringMatching(`With "${bugs[2].id}" planted, .* passes`),
      expect.stringContaining('its src/Part.jsx differs'),
    ]),
  );
});

test('packs get one bug of each difficulty, of three skills and files, and no two are alike', () => {
  const bugs = Array.from({ length: 24 }, (_, at) => ({
    id: `b${at}`,
    difficulty: ['hard', 'easy', 'medium'][at % 3],
    skill: `s${at % 5}`,
    checks: [`b${at}`],
    edits: [{ file: `f${at % 7}` }],
  }));
  const random = createRandom(1);
  const earlier = [];
  while (earlier.length < 16) {
    const set = drawBugs(bugs, 3, random, earlier);
    expect(set.map(({ difficulty }) => difficulty)).toEqual(['easy', 'medium', 'hard']);
    expect(new Set(set.flatMap(({ skill, edits }) => [skill, edits[0].file])).size).toBe(6);
    earlier.push(set.map(({ id }) => id));
  }
  expect(new Set(earlier.map(String)).size).toBe(16);
  expect(new Set(earlier.flat()).size).toBe(24);
  expect(
    drawBugs(
      bugs.map((bug) => ({ ...bug, checks: ['all'] })),
      3,
      random,
    ),
  ).toBeUndefined();
});
