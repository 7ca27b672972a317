import { afterAll, expect, test } from 'vitest';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { proveBasicGrader } from '../../src/workspace/hold-back/prove-basic-grader.ts';

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

test.each(loadCatalog(PACKAGE_ROOT).filter(({ pullRequest }) => !pullRequest))(
  "a pack's grader of $id passes the reference and fails the starter",
  async (kata) => {
    await proveBasicGrader(kata, engine);
    const starterAsReference = { ...kata, paths: { ...kata.paths, solution: kata.paths.starter } };
    await expect(proveBasicGrader(starterAsReference, engine)).rejects.toThrow(/fails its reference/);
  },
);
