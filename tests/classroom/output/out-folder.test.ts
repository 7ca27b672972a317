import { appendFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeClassOutput } from '../../../src/classroom/output/class-output.ts';
import { checkOutFolder, refuseOtherResults } from '../../../src/classroom/output/out-folder.ts';
import { failing, resultsOf } from '../../reports/made-up-results.ts';
import { scratch, write } from '../../scratch.ts';

async function graded(more = {}, dir = scratch(), id = 'ada') {
  const results = { ...resultsOf({ id, katas: [failing()] }), ...more };
  await writeClassOutput(dir, results, async () => new Map(), { katas: [] });
  return dir;
}

test("an earlier run's output may be replaced, but nobody's own files", async () => {
  const site = scratch({ 'index.html': '' });
  expect(() => checkOutFolder(site, [])).toThrow('index.html" was not written by this command');
  expect(() => checkOutFolder(path.join(site, 'index.html'), [])).toThrow('is a file');
  expect(() => checkOutFolder(site, [site])).toThrow('would write over');

  const dir = await graded();
  const gradebook = path.join(dir, 'gradebook.csv');
  write(dir, { 'notes.md': '', 'gradebook.csv': readFileSync(gradebook, 'utf8').replaceAll('\r\n', '\n') });
  expect(() => checkOutFolder(dir, [site])).not.toThrow();
  expect(() => checkOutFolder(dir, [path.join(dir, 'Canvas.csv')])).toThrow('would write over');
  write(dir, { 'canvas.csv': 'An export' });
  appendFileSync(gradebook, 'bo,7');
  await expect(graded({}, dir)).rejects.toThrow(/gradebook.csv" was changed[^]*canvas.csv" was not written/);
  expect(readFileSync(gradebook, 'utf8')).toMatch(/bo,7$/);
});

test('files that no ledger vouches for, and results that a run leaves out, are kept as a copy', async () => {
  const dir = await graded();
  const backups = path.join(dir, '.kata/backups/results');
  await graded({}, dir);
  expect(readdirSync(dir)).not.toContain('.kata');
  rmSync(path.join(dir, '.kata-written.json'));
  appendFileSync(path.join(dir, 'gradebook.csv'), 'bo,7');
  write(dir, { 'kata-run.json': '{}' });
  await graded({}, dir);
  expect(readFileSync(path.join(backups, readdirSync(backups)[0], 'gradebook.csv'), 'utf8')).toMatch(/bo,7$/);
  await graded({}, dir, 'cy');
  expect(readdirSync(backups)).toHaveLength(2);
});

test("another assignment's or shard's results are not replaced", async () => {
  const { id } = failing();
  const file = path.join(scratch({ 'course.yaml': '' }), 'course.yaml');
  const [one, two] = ['Week 1', 'Week 2'].map((name) => ({ name, katas: [id], points: 1 }));
  const plan = (spec, assignments = [one, two]) => ({ course: { file, assignments }, specs: [spec] });
  const week = await graded({ course: { assignments: [one] } });
  expect(() => refuseOtherResults(week, plan(one), [id])).not.toThrow();
  expect(() => refuseOtherResults(week, plan(two, [two]), [id]), 'renamed').not.toThrow();
  expect(() => refuseOtherResults(week, plan(two), [id])).toThrow('holds the results of "Week 1"');

  const shard = await graded({ shard: { index: 1, total: 2, run: '' } });
  expect(() => refuseOtherResults(shard, { specs: [] }, [id, 'more'])).not.toThrow();
  expect(() => refuseOtherResults(shard, { specs: [] }, ['other'])).toThrow(`results of ${id}`);
  expect(() => refuseOtherResults(shard, { specs: [] }, [id], { index: 2, total: 2 })).toThrow('shard 1/2');
});
