import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { toWork } from '../../../src/grading/intake/to-work.ts';
import { scratch } from '../../scratch.ts';

const FILLER = Array.from({ length: 30 }, (_, at) => `+export const step${at} = ${at};`);

export const DIFF = `diff --git a/src/price.ts b/src/price.ts
--- a/src/price.ts
+++ b/src/price.ts
@@ -10,4 +10,5 @@
 export function average(items) {
-  if (items.length === 0) return 0;
-  return sum(items) / items.length;
+  const copy = [...items].sort();
+  const total = sum(copy);
+  return total / copy.length;
 }
diff --git a/src/steps.ts b/src/steps.ts
new file mode 100644
--- /dev/null
+++ b/src/steps.ts
@@ -0,0 +1,31 @@
+export const password = 'hunter2';
${FILLER.join('\n')}
`;

export const FAULTS = `faults:
  - title: An empty basket gives NaN
    severity: medium
    why: SECRET The guard is gone, so that a basket with nothing in it is divided by zero.
    at:
      - { file: src/price.ts, code: 'if (items.length === 0)' }
      - file: src/price.ts
        code: |
          const total
          return total
  - title: A password is in the code
    severity: high
    why: SECRET Anyone can read it.
    at: [{ file: src/steps.ts, code: hunter2 }]
oddities:
  - title: Sorting
    why: SECRET It sorts a copy.
    at: [{ file: src/price.ts, code: .sort() }]
`;

export const onPrice = (line, text, more = {}) => ({ file: 'src/price.ts', line, text, ...more });
export const onSteps = (line, text) => ({ file: 'src/steps.ts', line, text });
export const commentsJson = (comments, more = { verdict: 'request-changes', summary: 'Not yet.' }) =>
  JSON.stringify({ version: 1, ...more, comments });

const manifest = { version: 1, id: 'prices', title: 'Prices', track: 'own', order: 1, level: 'mid' };
const starter = { 'changes.diff': DIFF, 'pull-request.md': '# Tidy the average\n\nIt is <b>neater</b>.' };
const under = (folder, files) => Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]);

/** The files of a made-up private review, `prices`, whose answers say SECRET. */
export const REVIEW_FILES = Object.fromEntries([
  ['graders/prices/kata.json', JSON.stringify({ ...manifest, minutes: 5, pullRequest: true })],
  ...under('graders/prices/starter', starter),
  ...under('exercises/prices', { ...starter, 'README.md': '# Prices\n\nReview it.' }),
  ['solutions/prices/faults.yaml', FAULTS],
  ['solutions/prices/comments.json', commentsJson([onPrice(13, 'SECRET zero'), onSteps(1, 'SECRET key')])],
]);

/** A workspace with that kata. A file that `changes` gives as undefined is left out. */
export function ownReview(changes = {}) {
  const files = Object.entries({ ...REVIEW_FILES, ...changes }).filter(([, text]) => text !== undefined);
  const dir = scratch(Object.fromEntries(files));
  const kata = loadCatalog(dir).find(({ id }) => id === 'prices');
  const workOf = (comments, more = {}) => {
    const all = Object.entries({ ...starter, ...(comments && { 'comments.json': comments }), ...more });
    return toWork(new Map(all.map(([name, text]) => [name, Buffer.from(text)])), kata);
  };
  return { dir, kata, workOf };
}
