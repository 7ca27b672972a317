import { readFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { selectKatas } from '../../src/grading/catalog/catalog.ts';
import { diskFolder } from '../../src/grading/intake/disk-folder.ts';
import { toWork } from '../../src/grading/intake/to-work.ts';
import { findLeads } from '../../src/interview/leads/find-leads.ts';
import { likest, sourcesOf } from '../../src/interview/leads/likeness.ts';
import { readTimeline } from '../../src/interview/review/read-timeline.ts';
import { catalog, filesOf, sitting, SOLVED, STALE, toggle } from './sitting.ts';

const [kata] = selectKatas(catalog, ['optimistic-update']);
const REFERENCE = readFileSync(path.join(kata.paths.solution, 'App.tsx'), 'utf8');

async function likeness(code, of = kata) {
  const task = { kata: of, work: toWork(filesOf({ 'App.tsx': code }), of), saves: [] };
  return (await findLeads(diskFolder(of.paths.starter), [task])).leads.map(({ short }) => short).join();
}

test('a copy of the reference is a lead, though renamed, stripped of types or padded', async () => {
  const disguised = transformSync(REFERENCE, {
    loader: 'tsx',
    jsx: 'preserve',
    minifyIdentifiers: true,
  }).code;
  expect(await likeness(REFERENCE)).toMatch(/is the same as the published reference/);
  expect(await likeness(disguised)).toMatch(/the published reference/);
  expect(await likeness(REFERENCE + STALE.replace('export default', ''))).toMatch(/very like/);
  expect(await likeness(REFERENCE, { ...kata, draws: 3 })).toBe('');
});

test('a short answer is a lead only as a copy to the letter', async () => {
  expect(await likeness(SOLVED, toggle)).toMatch(/the same as/);
  expect(await likeness(SOLVED.replaceAll(/\bset[A-Z]\w*/g, 'update'), toggle)).toBe('');
});

test('no right sample of the senior preset is like the reference or another sample', async () => {
  for (const one of selectKatas(catalog, ['optimistic-update', 'slow-list'])) {
    const sources = await sourcesOf(one);
    const right = sources.filter(({ sample }) => sample?.startsWith('right/'));
    expect(right.length).toBeGreaterThan(2);
    for (const source of right)
      expect(
        likest(
          source.shape,
          sources.filter((other) => other !== source),
        ),
      ).toBeUndefined();
  }
});

test('work that arrives in one save is a lead, and work that grows through broken saves is none', async () => {
  const lines = Array.from({ length: 80 }, (_, at) => `const value${at} = ${at};\n`);
  async function leads(...counts) {
    const pack = sitting();
    pack.start();
    const code = (count) => `${STALE}${lines.slice(0, count).join('')}${count < lines.length ? '{' : ''}`;
    for (const [at, count] of counts.entries()) pack.save(at + 3, code(count));
    const folder = diskFolder(pack.dir);
    const { saves } = (await readTimeline(folder, Date.now())).timeline;
    const work = toWork(filesOf({ 'App.tsx': code(80) }), toggle);
    return (await findLeads(folder, [{ kata: toggle, work, saves }])).leads.map(({ text }) => text);
  }
  expect(await leads(1, 80)).toEqual([
    expect.stringMatching(/^\d\d% .* one save, at 4 min, 1 min after the save before it/),
  ]);
  expect(await leads(20, 50, 80)).toEqual([]);
});
