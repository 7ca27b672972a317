import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { annotations } from '../../src/reports/annotations.ts';
import { reportToGitHub } from '../../src/reports/github.ts';
import { scratch } from '../scratch.ts';
import { ACTIVE_IN_A_LOG, forHostileText } from './hostile-text.ts';
import { alone, failing, passing, resultsOf, saying, stopped } from './made-up-results.ts';

async function run(results, { env = {}, earlier = '' } = {}) {
  const root = scratch();
  const summary = path.join(root, 'summary.md');
  writeFileSync(summary, earlier);
  mkdirSync(path.join(root, 'exercises', 'list'), { recursive: true });
  writeFileSync(path.join(root, 'exercises', 'list', 'App.tsx'), '');
  const lines = [];
  await reportToGitHub(results, {
    env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: root, GITHUB_STEP_SUMMARY: summary, ...env },
    workDir: (id) => path.join(root, 'exercises', id),
    log: { write: (text) => lines.push(text) },
  });
  return { lines, summary: readFileSync(summary, 'utf8') };
}

test('does nothing outside GitHub Actions', async () => {
  expect(await run(alone(failing()), { env: { GITHUB_ACTIONS: undefined } })).toEqual({
    lines: [],
    summary: '',
  });
});

test("points at the repository's file, and adds to the summary", async () => {
  const { lines, summary } = await run(alone(passing(), stopped('list', 'invalid', '100% wrong')), {
    earlier: 'Before',
  });
  expect(lines).toHaveLength(1);
  expect(lines[0]).toMatch(
    /^::error title=list%3A does not build,file=exercises\/list\/App.tsx,line=2,col=9::100%25 wrong%0A.*\n$/,
  );
  expect(summary).toMatch(/^Before\n# React katas/);
});

test('keeps to ten errors of 4,096 characters, begun work first', async () => {
  const starters = Array.from({ length: 23 }, (_, n) => ({ ...failing(`kata-${n}`), untouched: true }));
  const { lines } = await run(alone(...starters, stopped('last', 'aborted', 'x'.repeat(9000))));
  expect(lines).toHaveLength(10);
  expect(lines[0].trim().split('::')[2]).toMatch(/^x{4095}…$/);
  expect(lines[9]).toContain('And 15 more');
});

test("in a class, only the grader's faults and the notices are annotated", async () => {
  const results = resultsOf(
    { id: 'a', katas: [failing()] },
    { id: 'b', katas: [stopped('list', 'error', 'Ours.')] },
  );
  expect((await run({ ...results, notices: ['Look.'] })).lines).toEqual([
    '::error title=Grader error%3A b%2C list::Ours.\n',
    '::warning title=Needs your attention::Look.\n',
  ]);
});

test('a summary is cut between rows to fit the megabyte', async () => {
  const students = Array.from({ length: 500 }, (_, n) => ({ id: `é${n}`, katas: [failing()] }));
  const { summary } = await run(resultsOf(...students), { earlier: 'x'.repeat(2 ** 20 - 2000) });
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(2 ** 20);
  expect(summary.slice(-200)).toMatch(/\| é\d+ \| 2 \| 2 \|\n\nGitHub shows no more/);
});

test('a summary that cannot be written is told, not thrown', async () => {
  const { lines } = await run(alone(passing()), {
    env: { GITHUB_STEP_SUMMARY: path.join(scratch(), 'no', 'file') },
  });
  expect(lines).toEqual([expect.stringContaining('The step summary was not written')]);
});

test('hostile text cannot start a command or add a property', () => {
  forHostileText((text) => {
    const lines = annotations({ ...resultsOf(saying(text)), notices: [text] }, (_, file) => file);
    expect(lines).toHaveLength(3);
    for (const line of lines) {
      expect(line).toMatch(/^::(error|warning) title=[^:,\n]*(,file=[^:,\n]*,line=1,col=1)?::[^\n]*$/);
      expect(line.slice(2)).not.toMatch(ACTIVE_IN_A_LOG);
    }
  });
});
