// Run by .ci/wine, in a scratch clone: the starter fails, the solution is saved over it, and that must be graded.
import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { regradeOnSave } from '../../src/student/saves/regrade-on-save.ts';

const kata = loadCatalog().find(({ id }) => id === 'toggle');
const dir = path.resolve('exercises', 'toggle');

function end(words, code) {
  console.log(words);
  process.exit(code);
}

setTimeout(() => end('The save was not noticed.', 1), 180_000);
regradeOnSave({
  engine: await createEngine({ jobs: 1 }),
  kata,
  dir,
  onError: (error) => end(error, 1),
  onResult({ status, untouched }) {
    if (untouched) copyFileSync(path.join(kata.paths.solution, 'App.tsx'), path.join(dir, 'App.tsx'));
    else end(`The save was noticed, and ${status}.`, status === 'passed' ? 0 : 1);
  },
});
