import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { stageOf } from '../../../src/grading/catalog/stages.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { readKataFolder } from '../../../src/grading/intake/read-kata-folder.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';

const engine = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 60 } });
afterAll(() => engine.close());

const kata = loadCatalog(PACKAGE_ROOT).find(({ id }) => id === 'blog-app');

test.each([1, 2, 3, 4, 5])(
  'a blog that stops after stage %i passes so far, and fails the next',
  async (stage) => {
    const work = await readKataFolder(
      path.join(kata.paths.solution, 'samples', 'stages', `${stage}`),
      kata,
      DEFAULT_LIMITS,
    );
    const { checks } = await engine.grade({ kata, work, seed: 1, bail: true });
    const firstFailed = kata.checks.find(({ id }) =>
      checks.some((check) => check.id === id && check.status !== 'passed'),
    );
    expect(stageOf(kata, firstFailed.rule)).toBe(stage + 1);
  },
);
