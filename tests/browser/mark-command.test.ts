import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { copyOf } from '../../src/workspace/file-set.ts';
import { BIN, ENV, runKata } from '../cli/commands/run-kata.ts';
import { scratch, write } from '../scratch.ts';
import { launchChromium } from './chromium.ts';

const example = (name, to) => Object.fromEntries(copyOf(path.join(PACKAGE_ROOT, 'examples', name), to));

test("the example course's rubric is marked across a regrade and an edit of the spreadsheet", async () => {
  const dir = scratch({ ...example('course', '.'), ...example('cohort', 'week-2') });
  const read = (...parts) => readFileSync(path.join(dir, ...parts), 'utf8');
  const grade = (week) =>
    runKata(
      dir,
      'cohort',
      `week-${week}`,
      '--course',
      'course.yaml',
      '--assignment',
      `Week ${week}`,
      '--out',
      `w${week}`,
    );
  grade(1);
  expect(grade(2).stdout).toMatch(/still to give for Sample, Bo; Sample, Dee; Sample, Eli/);

  const child = spawn(process.execPath, [BIN, 'mark', 'w2', '--port', '0'], { cwd: dir, env: ENV });
  const exit = once(child, 'exit');
  const browser = await launchChromium();
  onTestFinished(async () => {
    child.kill();
    await browser.close();
  });
  const page = await browser.newPage();
  await page.goto(/http\S+/.exec(String(await once(child.stdout, 'data')))[0]);
  const arrive = (name) => page.locator(`body:has(h1:text-is("${name}")) .points input:focus`).waitFor();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await arrive('Sample, Bo');
  await page.keyboard.type('2.5\nGood names.');
  await press('Escape', 'c', 'Enter');
  await page.keyboard.type('Just what is needed.');
  await press('Escape', 't');
  await arrive('Sample, Dee');

  appendFileSync(path.join(dir, 'adjustments.csv'), 'dee,Week 2,,1,,,\neli,Week 2,,4,,,\n');
  const app = 'week-2/bo/exercises/counter-with-step/App.tsx';
  write(dir, { [app]: `// A new first line.\n${read(app)}` });
  expect(grade(2).status).toBe(0);
  await page.keyboard.type('3\n');
  await page.getByRole('button', { name: 'Use that' }).click();
  await page.getByRole('button', { name: 'Finish' }).click();
  expect(await exit).toEqual([0, null]);

  const marks = read('w2', 'canvas.csv')
    .trim()
    .split('\r\n')
    .slice(2)
    .map((row) => row.split(','));
  expect(Object.fromEntries(marks.map((cells) => [cells[4], cells[6]]))).toEqual({
    ada: '20',
    bo: '15.24',
    cy: '16.47',
    dee: '3',
    eli: '18.74',
    fay: '0',
    gus: 'EX',
  });
  expect(read('w2', 'feedback', 'bo.html')).toMatch(
    /2\.5 of 4.*Good names\..*A new first line.*import \{ useState.{0,200}Just what is needed\./s,
  );
});
