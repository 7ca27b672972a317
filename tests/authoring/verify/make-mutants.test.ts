import { expect, test } from 'vitest';
import { makeMutants } from '../../../src/authoring/verify/make-mutants.ts';

async function mutantsOf(source) {
  const files = new Map([['App.tsx', new TextEncoder().encode(source)]]);
  const mutants = await makeMutants({ files, entry: 'App.tsx', untouched: false, notes: [] });
  return new Map(mutants.map(({ key, work }) => [key, new TextDecoder().decode(work.files.get('App.tsx'))]));
}

test('a key shows the change in its line, and survives a move', async () => {
  const source = "const label = '🙂' + 'Show';\n";
  const mutants = await mutantsOf(source);
  expect(mutants.get(`App.tsx | const label = '🙂' + «'Show'»; → ""`)).toBe(`const label = '🙂' + "";\n`);
  expect([...(await mutantsOf(`// moved\n\n  ${source}`)).keys()]).toEqual([...mutants.keys()]);
});

test('equal lines get keys of their own', async () => {
  expect([...(await mutantsOf('set(true);\nset(true);')).keys()]).toEqual([
    'App.tsx | set(«true»); → false',
    'App.tsx | set(«true»); → false (2)',
  ]);
});

test('a swapped operator keeps its place in the expression', async () => {
  expect([...(await mutantsOf('use(a && b && c);')).values()]).toContain('use((a || b) && c);');
});
