// Both promises hold for a kata that someone wrote with a release.
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadCatalog, selectKatas } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { readKataFolder } from '../../src/grading/intake/read-kata-folder.ts';
import { proveBasicGrader } from '../../src/workspace/hold-back/prove-basic-grader.ts';
import { studentWorkspace } from '../../src/workspace/student-workspace.ts';
import { runKata } from '../cli/commands/run-kata.ts';
import { scratch } from '../scratch.ts';
import { unpacked } from '../workspace/unpacked.ts';
import { copyOfReleased, released } from './release.ts';

test('the kata that `kata new` wrote is still proven', () => {
  const workspace = copyOfReleased('kata-new');
  expect(runKata(workspace, 'trust').status).toBe(0);
  const { status, stdout } = runKata(workspace, 'verify', 'star-rating', '--json', '--jobs', '1');
  const figures = { checks: 4, rightSamples: 4, wrongSamples: 5 };
  expect(JSON.parse(stdout)).toMatchObject({
    schemaVersion: 1,
    proven: true,
    seeds: [1],
    total: figures,
    katas: [{ id: 'star-rating', ...figures, proven: true, faults: [] }],
  });
  expect(status).toBe(0);
});

test('a name that was free at the release still means the private kata alone, as an id and as a track', () => {
  const manifest = JSON.parse(readFileSync(released('kata-new/graders/star-rating/kata.json'), 'utf8'));
  const facts = readFileSync(released('surface.txt'), 'utf8');
  const taken = [...facts.matchAll(/^track (.*): (.*)$/gm)].flatMap(([, track, id]) => [track, id]);
  const shipped = loadCatalog(PACKAGE_ROOT).flatMap(({ id, track }) => [id, track]);
  const free = [...new Set([manifest.id, manifest.track, ...shipped])].filter(
    (name) => !taken.includes(name),
  );
  for (const name of free) {
    for (const [id, track] of [
      [name, 'custom'],
      ['mine', name],
    ]) {
      const workspace = scratch({ [`graders/${id}/kata.json`]: JSON.stringify({ ...manifest, id, track }) });
      expect(selectKatas(loadCatalog(workspace), [name])).toMatchObject([{ id, paths: { root: workspace } }]);
    }
  }
});

test('a kata that borrows from shipped neighbours grades in a clone, a workspace and a pack', async () => {
  const clone = copyOfReleased('borrower');
  cpSync(path.join(PACKAGE_ROOT, 'graders'), path.join(clone, 'graders'), { recursive: true });
  const [kata] = selectKatas(loadCatalog(clone), ['packing-list']);
  const engine = await createEngine({ jobs: 1 });
  onTestFinished(() => engine.close());
  const work = await readKataFolder(kata.paths.solution, kata, engine.limits);
  expect(await engine.grade({ kata, work, seed: 1 })).toMatchObject({ status: 'passed' });

  const files = await unpacked(await studentWorkspace([kata], { solutions: false }));
  const installed = scratch(
    Object.fromEntries([...files].filter(([name]) => name.startsWith('package/graders/'))),
  );
  const [carried] = loadCatalog(scratch(), path.join(installed, 'package'));
  expect(await engine.grade({ kata: carried, work, seed: 1 })).toMatchObject({ status: 'passed' });

  await expect(proveBasicGrader(kata, engine)).resolves.toBeUndefined();
});
