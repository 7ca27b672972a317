import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { runCohort, runVitestPerStudent } from '../../../scripts/bench/class-runs.ts';
import { writeClass } from '../../../scripts/bench/made-up-class.ts';
import { loadCatalog, selectKatas } from '../../../src/grading/catalog/catalog.ts';

test('plain Vitest and the workers pass the same checks, on right, wrong and untouched work', async () => {
  const dir = mkdtempSync(`${os.tmpdir()}/two-hosts-`);
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const katas = selectKatas(loadCatalog(), ['toggle,fetch-and-display,color-picker,multi-page-app']);
  const group = { dir, katas, students: await writeClass(`${dir}/class`, 1, katas) };
  const workers = await runCohort(group);
  const vitest = await runVitestPerStudent(group);
  expect(workers.passed.length).toBeGreaterThan(10);
  expect(workers.passed.length).toBeLessThan(katas.flatMap(({ checks }) => checks).length);
  expect(vitest.passed.toSorted()).toEqual(workers.passed.toSorted());
});
