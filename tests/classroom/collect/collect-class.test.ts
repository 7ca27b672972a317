import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { gitAddress } from '../../../src/workspace/git/address.ts';
import { collectClass } from '../../../src/classroom/collect/collect-class.ts';
import { readRoster } from '../../../src/classroom/roster/read-roster.ts';
import { scratch, write } from '../../scratch.ts';
import { markedClass, scoring } from '../marked-class.ts';
import { commit } from './repository.ts';

const [EARLY, LATE, LATER] = ['2020-01-01T12:00:00Z', '2020-01-06T12:00:00Z', '2020-01-20T12:00:00Z'];
const DUE = new Date('2020-01-05T00:00:00Z');
const toggle = (score) => ({ 'exercises/toggle/App.tsx': scoring(score) });

async function collect(dir, { before, seconds = 60 } = {}) {
  const out = path.join(dir, 'class');
  mkdirSync(out, { recursive: true });
  const roster = await readRoster(path.join(dir, 'roster.csv'));
  const { entries } = await collectClass({
    roster,
    out,
    deadlineOf: () => before,
    jobs: 3,
    seconds,
    kataIds: ['toggle'],
    onDone() {},
  });
  return entries;
}

test('each gets their last commit in time, a missing repository is blank, and a rerun catches up', async () => {
  const dir = scratch({ 'roster.csv': 'Name,Repository,Team\nada,r/a,1\nbo,r/b,\ncy,r/c,\ndi,,\ned,,1' });
  commit(path.join(dir, 'r/a'), { [EARLY]: toggle(4), [LATE]: toggle(10) });
  commit(path.join(dir, 'r/b'), { [LATE]: toggle(10) });
  await collect(dir, { before: DUE });
  const { marks, notices } = await markedClass(dir);
  expect(marks).toEqual({ ada: '4', bo: '0', cy: '', di: '', ed: '4' });
  expect(notices).toMatch(/cy\. The repository could not be collected/);

  commit(path.join(dir, 'r/c'), { [EARLY]: toggle(6) });
  rmSync(path.join(dir, 'r/b'), { recursive: true });
  write(dir, { 'class/di/toggle/App.tsx': scoring(7) });
  await collect(dir);
  expect((await markedClass(dir)).marks).toEqual({ ada: '10', bo: '', cy: '6', di: '7', ed: '10' });
});

const texts = (dir) =>
  readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => readFileSync(path.join(parentPath, name), 'utf8'))
    .sort();

test('a shorter roster removes nobody, and a namesake gets a folder of their own', async () => {
  const dir = scratch({ 'roster.csv': 'Name,Email,Repository\nada,ada@example.edu,a\nbo,bo@example.edu,b' });
  for (const [name, score] of Object.entries({ a: 4, b: 6, c: 8 }))
    commit(path.join(dir, name), { [EARLY]: toggle(score) });
  await collect(dir);
  write(dir, { 'roster.csv': 'Name,Email,Repository\nada,other@example.edu,c' });
  await collect(dir);
  write(dir, { 'roster.csv': 'Name,Repository\nbo,b' });
  expect(await collect(dir)).toMatchObject([{ folder: 'bo' }]);
  write(dir, { 'roster.csv': 'Name,Email\nada,ada@example.edu\nbo,bo@example.edu\nother,other@example.edu' });
  expect((await markedClass(dir)).marks).toEqual({ ada: '4', bo: '6', other: '8' });
});

test("a teacher's notes and edits outlive the next collection, and nothing is lost", async () => {
  const dir = scratch({ 'roster.csv': 'Name,Repository\nada,a' });
  const [folder, backups] = [path.join(dir, 'class/ada'), path.join(dir, 'class/.kata/backups')];
  commit(path.join(dir, 'a'), { [EARLY]: { 'same.js': 'same', 'both.js': 'both', 'src/gone.js': 'gone' } });
  await collect(dir);
  write(folder, { 'src/notes.md': 'note', 'mine/a.md': 'mine', 'same.js': 'edit', 'both.js': 'my edit' });
  rmSync(path.join(dir, 'a/src'), { recursive: true });
  commit(path.join(dir, 'a'), { [LATE]: { 'both.js': 'their edit' } });
  const [{ notes }] = await collect(dir);
  expect(texts(folder)).toEqual(['edit', 'mine', 'note', 'their edit']);
  expect(texts(backups)).toEqual(['gone', 'my edit']);
  expect(notes.join()).toMatch(/edits to same\.js were kept.*both\.js gave way/);

  await collect(dir, { before: new Date(0) });
  expect(existsSync(folder)).toBe(false);
  expect(texts(backups)).toEqual(['edit', 'gone', 'mine', 'my edit', 'note', 'their edit']);
});

test("lateness is that of the kata's own last change", async () => {
  const dir = scratch({
    'roster.csv': 'Name,Repository\nada,a\nbo,b',
    'course.yaml': `version: 1\nassignments: [{ name: A, katas: toggle, due: ${DUE.toISOString()}, late: { percentPerDay: 10 } }]`,
  });
  commit(path.join(dir, 'a'), {
    [EARLY]: toggle(10),
    [LATER]: { 'exercises/next/notes.md': '', 'graders/toggle/é.json': '', 'exercises/toggle/README.md': '' },
  });
  commit(path.join(dir, 'b'), { [EARLY]: toggle(1), [LATE]: toggle(10) });
  await collect(dir);
  expect((await markedClass(dir)).marks).toEqual({ ada: '10', bo: '8' });
});

test('namesakes are each marked for their own repository', async () => {
  const dir = scratch({ 'roster.csv': 'Name,Repository\nWei Chen,r/wei1\nWei Chen,r/wei2' });
  commit(path.join(dir, 'r/wei1'), { [EARLY]: toggle(4) });
  commit(path.join(dir, 'r/wei2'), { [EARLY]: toggle(7) });
  await collect(dir);
  const { submissions } = (await markedClass(dir)).results;
  expect(submissions.map(({ student, katas }) => `${student.alias} ${katas[0].score}`)).toEqual([
    'r-wei1 4',
    'r-wei2 7',
  ]);
});

test("a repository cannot start the teacher's filters", async () => {
  const dir = scratch({
    'roster.csv': 'Name,Repository\nada,a',
    config: '[filter "x"]\nsmudge = echo ran\n',
  });
  commit(path.join(dir, 'a'), { [EARLY]: { ...toggle(1), '.gitattributes': '* filter=x export-ignore' } });
  vi.stubEnv('GIT_CONFIG_GLOBAL', path.join(dir, 'config'));
  onTestFinished(() => void vi.unstubAllEnvs());
  await collect(dir);
  expect(readFileSync(path.join(dir, 'class/ada/exercises/toggle/App.tsx'), 'utf8')).toBe(scoring(1));
});

test.skipIf(process.platform === 'win32')('work that is only a link is blank, not 0', async () => {
  const dir = scratch({ 'roster.csv': 'Name,Repository\nada,a', 'a/toggle/notes.md': '' });
  symlinkSync('../notes.tsx', path.join(dir, 'a/toggle/App.tsx'));
  commit(path.join(dir, 'a'), { [EARLY]: {} });
  await collect(dir);
  expect(await markedClass(dir)).toMatchObject({
    marks: { ada: '' },
    notices: expect.stringContaining('toggle/App.tsx is a symbolic link'),
  });
});

test('a server that wants a password, or never answers, holds nobody up', async () => {
  const server = createServer(({ url }, response) => {
    if (url.startsWith('/locked')) response.writeHead(401, { 'WWW-Authenticate': 'Basic' }).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  vi.stubEnv('no_proxy', '127.0.0.1');
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.close().closeAllConnections();
  });
  const host = `127.0.0.1:${server.address().port}`;
  const dir = scratch({
    'roster.csv': `Name,Repository\nada,http://${host}/locked\nbo,http://${host}/silent`,
  });
  const [ada, bo] = await collect(dir, { seconds: 4 });
  expect(ada.problem).toContain('prompts disabled');
  expect(bo.problem).toContain('more than 4 s');
});

test("a folder of the teacher's own is refused", async () => {
  const dir = scratch({ 'roster.csv': 'Name,Repository\nada,a', 'class/ada/mine.txt': '' });
  await expect(collect(dir)).rejects.toThrow('holds files that were not collected');
  expect(existsSync(path.join(dir, 'class/ada/mine.txt'))).toBe(true);
});

test.each([
  ['https://example.com/ada/katas/tree/main/exercises', 'https://example.com/ada/katas'],
  ['github.com/ada/katas?tab=readme', 'https://github.com/ada/katas'],
  ['git@example.com:ada/katas.git', 'git@example.com:ada/katas.git'],
  ['--upload-pack=echo', undefined],
  ['ext::echo', undefined],
  ['ssh://-oProxyCommand=echo/a', undefined],
  ['helper://a', undefined],
])('the cell %s is only ever an address', (cell, address) => {
  expect(gitAddress(cell, '.')).toBe(address);
});
