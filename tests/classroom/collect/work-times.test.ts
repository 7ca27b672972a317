import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { collectClass } from '../../../src/classroom/collect/collect-class.ts';
import { withCollected } from '../../../src/classroom/collect/with-collected.ts';
import { readRoster } from '../../../src/classroom/roster/read-roster.ts';
import { scratch, write } from '../../scratch.ts';
import { commit, gitAt } from './repository.ts';

const day = (number) => `2020-01-0${number}T12:00:00+01:00`;
const DUE = new Date(day(5));
const LAB = { 'package.json': '{}', 'src/App.jsx': "import './logo.svg'; import(`./posts/${name}.txt`);" };

/** One student's repository, and a way to collect it as far as `handedIn`. */
function student(commits) {
  const dir = scratch({ 'roster.csv': 'Name,Repository\nada,repo' });
  const [repo, out] = [path.join(dir, 'repo'), path.join(dir, 'class')];
  commit(repo, commits);
  mkdirSync(out);
  async function collect(before) {
    const roster = await readRoster(path.join(dir, 'roster.csv'));
    const kataIds = ['toggle', 'test-gift-form'];
    await collectClass({ roster, out, deadlineOf: () => before, jobs: 1, seconds: 60, kataIds, onDone() {} });
    return withCollected(out, [{ id: 'ada' }], () => {})[0].handedIn;
  }
  const git = (number, ...args) => gitAt(repo, day(number), ...args);
  return { repo, collect, git, text: (name) => readFileSync(path.join(out, 'ada', name), 'utf8') };
}

test.each(['', 'toggle/'])('what grading does not read makes nothing late (in "%s")', async (folder) => {
  const within = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, text]));
  const names =
    'readme.MD NOTES.txt LICENSE docs/index.html screenshot.png .gitignore .github/workflows/ci.yml Jenkinsfile package-lock.json dist/a.js venv/lib/site-packages/a.js src/App.test.jsx';
  const { collect } = student({
    [day(1)]: within(LAB),
    [day(7)]: within(Object.fromEntries(names.split(' ').map((name) => [name, 'new']))),
  });
  const { at, katas, authored } = await collect();
  expect([at, katas.toggle, authored]).toEqual([day(1), folder ? day(1) : undefined, undefined]);
});

test.each(['src/templates/Card.jsx', 'src/logo.svg', 'src/posts/a.txt', 'package.json', '.env', 'work.zip'])(
  'a change to %s counts',
  async (name) => {
    const { collect } = student({ [day(1)]: LAB, [day(7)]: { [name]: 'new' } });
    expect((await collect()).at).toBe(day(7));
  },
);

test("a component's folder does not stand for the kata", async () => {
  const { collect } = student({ [day(1)]: { 'src/Toggle/Toggle.jsx': '' }, [day(7)]: LAB });
  const { at, katas } = await collect();
  expect([at, katas]).toEqual([day(7), {}]);
});

test.each(['', 'test-gift-form/'])('tests count where they are the work (in "%s")', async (folder) => {
  const name = `${folder}GiftForm.test.tsx`;
  const { collect } = student({ [day(1)]: { [name]: '1' }, [day(7)]: { [name]: '2' } });
  expect((await collect()).katas).toEqual({ 'test-gift-form': day(7) });
});

test('a late merge counts only if it brings work, and then has its author date', async () => {
  const { repo, collect, git } = student({ [day(1)]: LAB });
  const merge = (branch, written, files, merged) => {
    git(1, 'checkout', '-b', branch);
    commit(repo, { [day(written)]: files });
    git(1, 'checkout', '-');
    git(merged, 'merge', '--no-ff', '-m', 'Merge', branch);
  };
  merge('papers', 6, { 'README.md': '' }, 7);
  expect(await collect()).toEqual({ at: day(1), commit: expect.any(String), katas: {} });
  merge('more', 2, { 'src/More.jsx': '' }, 8);
  expect(await collect(DUE)).toMatchObject({ at: day(8), authored: { at: day(2) }, pastCutOff: true });
});

test('work that was rebased after the cut-off is taken and flagged, without later work', async () => {
  const app = (text) => ({ 'toggle/App.tsx': text });
  const { collect, git, text } = student({ [day(1)]: app('1'), [day(2)]: app('2'), [day(7)]: app('3') });
  git(8, 'rebase', '--force-rebase', '--root');
  expect(await collect(DUE)).toMatchObject({
    katas: { toggle: day(8) },
    authored: { at: day(2), katas: { toggle: day(2) } },
    pastCutOff: true,
  });
  expect(text('toggle/App.tsx')).toBe('2');
  const latest = await collect();
  expect([latest.authored.at, latest.pastCutOff]).toEqual([day(7), undefined]);
});

test('a rewritten commit that leaves the work alone raises no doubt', async () => {
  const { collect, git } = student({ [day(1)]: LAB, [day(2)]: { 'README.md': '' } });
  git(8, 'commit', '--amend', '-m', 'Reworded');
  expect(await collect(DUE)).toEqual({ at: day(1), commit: expect.any(String), katas: {} });
});

test('an earlier collection of the same work settles a rebase, until the work changes', async () => {
  const { repo, collect, git } = student({ [day(1)]: LAB });
  const first = await collect(DUE);
  git(8, 'commit', '--amend', '-m', 'Reworded');
  expect([await collect(DUE), await collect()]).toEqual([first, first]);
  write(repo, { 'src/App.jsx': 'changed' });
  git(9, 'commit', '--amend', '--all', '--no-edit');
  expect(await collect(DUE)).toMatchObject({ at: day(9), pastCutOff: true });
});

test('a record without the times of the work goes by its commit', () => {
  const entry = { folder: 'ada', student: 'ada', commit: 'abc', committedAt: day(1), katas: {} };
  const dir = scratch({ 'collected.json': JSON.stringify({ version: 1, students: [entry] }) });
  expect(withCollected(dir, [{ id: 'ada' }], () => {})[0].handedIn).toEqual({
    at: day(1),
    commit: 'abc',
    katas: {},
  });
});

test("a pull of the teacher's folders changes no work, wherever the katas lie", async () => {
  const { collect } = student({
    [day(1)]: { 'katas/exercises/toggle/App.tsx': '' },
    [day(7)]: { 'katas/solutions/toggle/App.tsx': '' },
  });
  expect(await collect()).toMatchObject({ at: day(1), katas: { toggle: day(1) } });
});
