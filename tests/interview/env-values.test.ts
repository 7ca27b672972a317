import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { selectKatas } from '../../src/grading/catalog/catalog.ts';
import { diskFolder } from '../../src/grading/intake/disk-folder.ts';
import { readKataFolder } from '../../src/grading/intake/read-kata-folder.ts';
import { toWork } from '../../src/grading/intake/to-work.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { stoodIn, workWithoutEnv } from '../../src/interview/env-values.ts';
import { packHandIn } from '../../src/interview/pack-hand-in.ts';
import { contentHash, parseEvents } from '../../src/interview/record/events.ts';
import { savedWork } from '../../src/interview/review/saved-work.ts';
import { scratch, write } from '../scratch.ts';
import { catalog, filesOf, sitting, STALE, START, toggle } from './sitting.ts';

/** Made-up secrets, each with HUSH in it. */
const SECRETS = {
  '.env':
    '# was HUSH1\nexport VITE_KEY=HUSH2 # HUSH3\nCERT="HUSH4\nHUSH5=x"\nPEM=---\nHUSH6==\nHUSH7=\nHUSH8',
  '.env.local': Buffer.from('\uFEFFDB_PASS=HUSH\r\nVITE_DB=db:${DB_PASS}\r\n', 'utf16le'),
  '.env.production': 'A=HUSH',
  '.ENV': 'A=HUSH',
  'a/b/.env': "A='HUSH",
  'a/Prod.ENV': 'A: HUSH',
  'env.txt': 'A=HUSH',
};
const textOf = (contents) => Buffer.concat(contents).toString().replaceAll('\0', '');

test('no value or comment is recorded or zipped, and the last save is still what was handed in', async () => {
  const pack = sitting();
  pack.start();
  pack.edit(STALE);
  write(path.join(pack.dir, 'exercises/toggle'), { ...SECRETS, 'app.env.ts': 'export const code = 1;' });
  const { zip, emptied } = await packHandIn(pack.dir, [toggle]);
  const store = path.join(pack.dir, 'record/files');
  expect(textOf(readdirSync(store).map((name) => readFileSync(path.join(store, name))))).not.toContain(
    'HUSH',
  );
  const zipped = unzipSync(zip);
  expect(textOf(Object.values(zipped))).not.toContain('HUSH');
  expect(emptied).toHaveLength(5);

  const dir = scratch(zipped);
  const work = await readKataFolder(path.join(dir, 'exercises/toggle'), toggle, DEFAULT_LIMITS);
  expect(stoodIn(work)).toEqual(['VITE_KEY', 'VITE_DB']);
  expect(textOf([work.files.get('app.env.ts')])).toBe('export const code = 1;');
  const save = parseEvents(zipped['record/timeline.jsonl']).events.at(-2);
  expect((await savedWork(diskFolder(dir), save, toggle, DEFAULT_LIMITS)).files).toEqual(work.files);
});

test('values that are in the record already stay out of the zip, and their save can be rebuilt', async () => {
  const pack = sitting();
  pack.start();
  const earlier = [...filesOf({ '.env': 'VITE_KEY=HUSH', 'App.tsx': STALE })];
  const files = earlier.map(([name, bytes]) => [name, contentHash(bytes)]);
  const event = { version: 1, at: new Date(START), type: 'save', kata: 'toggle', files, untouched: false };
  appendFileSync(pack.timeline, `${JSON.stringify(event)}\njunk\n`);
  write(path.join(pack.dir, 'record/files'), {
    ...Object.fromEntries(earlier.map(([, bytes]) => [contentHash(bytes), bytes])),
    [contentHash('its line was lost')]: 'A=HUSH',
  });

  const zipped = unzipSync((await packHandIn(pack.dir, [toggle])).zip);
  expect(textOf(Object.values(zipped))).not.toMatch(new RegExp(`HUSH|${files[0][1]}`));
  const { events, unreadable } = parseEvents(zipped['record/timeline.jsonl']);
  expect(unreadable).toBe(1);
  const saved = await savedWork(diskFolder(scratch(zipped)), events[1], toggle, DEFAULT_LIMITS);
  expect(stoodIn(saved)).toEqual(['VITE_KEY']);
});

const bare = (kata, texts) => workWithoutEnv(toWork(filesOf({ 'App.tsx': STALE, ...texts }), kata), kata);

test('the page keeps a value that is in the brief, however it was put together', () => {
  const [kata] = selectKatas(catalog, ['fetch-and-display']);
  const work = bare(kata, {
    '.env': 'HOST=https://jsonplaceholder.typicode.com\nVITE_ON=true\nVITE_NONE=\nVITE_KEY=HUSH',
    '.env.local': 'VITE_URL=${HOST}/posts?_limit=37\nVITE_SIGNED=${HOST}/posts?key=HUSH',
  });
  expect(work.project.env.vite).toEqual({
    VITE_URL: 'https://jsonplaceholder.typicode.com/posts?_limit=37',
    VITE_SIGNED: 'left-out-VITE_SIGNED',
    VITE_ON: 'true',
    VITE_NONE: '',
    VITE_KEY: 'left-out-VITE_KEY',
  });
  expect(workWithoutEnv(work, kata).files).toEqual(work.files);
});

test("a starter's .env is kept whole, and its values stay when the candidate adds one", () => {
  const given = '# Made up\nPORT=4001\nVITE_API=http://localhost:$PORT\nVITE_PRICE=\\$5\n';
  const kata = {
    ...toggle,
    paths: { ...toggle.paths, starter: scratch({ 'App.tsx': STALE, '.env': given }) },
  };
  expect(textOf([bare(kata, { '.env': given.replaceAll('\n', '\r\n') }).files.get('.env')])).toBe(given);
  expect(bare(kata, { '.env': `${given}VITE_KEY=HUSH` }).project.env.vite).toEqual({
    VITE_API: 'http://localhost:4001',
    VITE_PRICE: '$5',
    VITE_KEY: 'left-out-VITE_KEY',
  });
});
