import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadCatalog } from '../../src/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/catalog/roots.ts';
import { createEngine } from '../../src/engine/create-engine.ts';
import { readKataFolder } from '../../src/intake/read-kata-folder.ts';
import { basicGrader } from '../../src/interview/pack/basic-grader.ts';
import { basicManifest } from '../../src/interview/pack/basic-manifest.ts';
import { DEFAULT_LIMITS } from '../../src/results/limits.ts';
import { copyOf } from '../../src/workspace/file-set.ts';
import { scratch } from '../workspace/scratch.ts';

const engine = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 60 } });
afterAll(() => engine.close());

test.each(loadCatalog(PACKAGE_ROOT))(
  "a pack's cut-down grader of $id passes the reference and fails the starter",
  async (whole) => {
    const dir = scratch(
      Object.fromEntries([
        ...(await basicGrader(whole)),
        ...copyOf(path.join(PACKAGE_ROOT, 'graders/kit'), 'graders/kit'),
      ]),
    );
    const grader = path.join(dir, 'graders', whole.id);
    const manifest = basicManifest(whole);
    const kata = { ...manifest, paths: { ...whole.paths, root: dir, grader } };
    const grade = async (folder) =>
      engine.grade({ kata, work: await readKataFolder(folder, kata, engine.limits), seed: 1 });
    expect(await grade(whole.paths.solution)).toMatchObject({ status: 'passed' });
    expect(await grade(whole.paths.starter)).toMatchObject({ status: 'failed' });
  },
);
