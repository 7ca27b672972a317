import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { scratch } from '../scratch.ts';

const spec = (id, more) => ({ id, rule: 1, title: `Title of ${id}`, points: 1, skill: 'State', ...more });

/** A made-up kata in a workspace of its own. `files` go in its grader's folder. */
export function privateKata(files = {}, checks = { basic: {}, secret: { edge: true } }) {
  const manifest = {
    version: 1,
    id: 'in-house',
    title: 'In house',
    track: 'ours',
    order: 1,
    level: 'mid',
    minutes: 5,
    rules: ['It works'],
    checks: Object.entries(checks).map(([id, more]) => spec(id, more)),
  };
  const grader = { 'kata.json': JSON.stringify(manifest), 'starter/App.tsx': '// the starter\n', ...files };
  const workspace = scratch({
    ...Object.fromEntries(Object.entries(grader).map(([name, text]) => [`graders/in-house/${name}`, text])),
    'exercises/in-house/README.md': '# In house\n',
    'exercises/in-house/App.tsx': '// my own attempt\n',
    'solutions/in-house/App.tsx': '// the in-house answer\n',
  });
  return loadCatalog(workspace).find(({ id }) => id === 'in-house');
}
