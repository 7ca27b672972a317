import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { tarball } from '../../../src/workspace/tarball.ts';
import { released } from '../../promises/release.ts';
import { scratch, write } from '../../scratch.ts';
import { carried, commit, git, snapshot, text, updated, workspace } from './course.ts';

const TWO = ['toggle', 'counter-with-step'];
const THREE = [...TWO, 'shopping-list'];
const starters = (ids, content) =>
  Object.fromEntries(ids.map((id) => [`graders/${id}/starter/App.tsx`, content]));
const edit = (dir, name, change) => write(dir, { [name]: change(text(dir, name)) });
const editJson = (dir, name, change) =>
  edit(dir, name, (old) => {
    const json = JSON.parse(old);
    change(json);
    return `${JSON.stringify(json, null, 2)}\n`;
  });
const flat = (dir) =>
  Object.entries(snapshot(dir)).map(([name, bytes]) => `${name} ${bytes.toString('base64')}`);

test('replaces an untouched starter, even with CRLF, and shows the difference for one that is begun', async () => {
  const dir = await workspace(TWO, starters(TWO, '// old\n'));
  write(dir, {
    'exercises/toggle/App.tsx': '// mine\n',
    'exercises/counter-with-step/App.tsx': '\uFEFF// old\r\n',
  });
  const from = await workspace(THREE, starters(THREE, '// new\n'));
  write(from, { 'exercises/shopping-list/App.tsx': "// a classmate's answer\n" });

  const said = await updated(dir, { from });
  expect(THREE.map((id) => text(dir, `exercises/${id}/App.tsx`))).toEqual([
    '// mine\n',
    '// new\n',
    '// new\n',
  ]);
  expect(said).toMatch(/New katas +shopping-list\n +Starters replaced +counter-with-step\n/);
  expect(said).toMatch(/starter of toggle[^]*-\/\/ old\n +\+\/\/ new/);
  expect(text(dir, '.kata/update/report.txt')).toContain('+// new');
  const after = flat(dir);
  expect(await updated(dir, { from })).toContain('up to date');
  expect(flat(dir)).toEqual(after);
});

test("a file of the student's own counts as work, and a deleted kata stays deleted", async () => {
  const dir = await workspace(TWO);
  write(dir, { 'exercises/toggle/Button.tsx': '// mine', 'exercises/shopping-list/App.tsx': '// early' });
  rmSync(path.join(dir, 'exercises/counter-with-step'), { recursive: true });
  const old = text(dir, 'exercises/toggle/App.tsx');
  const said = await updated(dir, { from: await workspace(THREE, starters(THREE, '// new\n')) });
  expect(text(dir, 'exercises/toggle/App.tsx')).toBe(old);
  expect(text(dir, 'exercises/shopping-list/App.tsx')).toBe('// early');
  expect(said).toContain('exercises/shopping-list had files already');
  expect(existsSync(path.join(dir, 'exercises/counter-with-step'))).toBe(false);
});

test("a lab's mended test reaches a student who has begun, with the lab's lockfile", async () => {
  const lab = (version) => ({
    'graders/lab/kata.json': JSON.stringify({
      id: 'lab',
      title: 'Lab',
      track: 'ours',
      lab: { files: ['a.test.js'] },
    }),
    'graders/lab/packages.lock.json': version,
    'graders/lab/starter/a.test.js': version,
    'graders/lab/starter/App.js': 'starter',
  });
  const dir = await workspace(['toggle'], lab('one'));
  write(dir, { 'exercises/lab/a.test.js': 'one', 'exercises/lab/App.js': 'mine' });
  expect(await updated(dir, { from: await workspace(['toggle'], lab('two')) })).toMatch(
    /Tests replaced +lab\/a.test.js/,
  );
  expect([text(dir, 'exercises/lab/a.test.js'), text(dir, 'exercises/lab/App.js')]).toEqual(['two', 'mine']);
  expect(String((await carried(dir)).get('graders/lab/packages.lock.json'))).toBe('two');
});

test("a change to a lab's test is told as a new grader, and one to its starter's code is not", async () => {
  const lab = (id: string, tests: string, code: string) => ({
    [`graders/${id}/kata.json`]: JSON.stringify({
      id,
      title: id,
      track: 'ours',
      lab: { files: ['a.test.js'] },
    }),
    [`graders/${id}/starter/a.test.js`]: tests,
    [`graders/${id}/starter/App.js`]: code,
  });
  const dir = await workspace(['toggle'], {
    ...lab('mended', 'old', 'old'),
    ...lab('recoded', 'old', 'old'),
  });
  const from = await workspace(['toggle'], {
    ...lab('mended', 'new', 'old'),
    ...lab('recoded', 'old', 'new'),
  });
  expect(await updated(dir, { from })).toMatch(/New graders +mended$/m);
});

test("keeps its owner's edits, packages and katas", async () => {
  const dir = await workspace(TWO, { 'exercises/toggle/README.md': 'Old rule\n' });
  edit(dir, 'README.md', (old) => `${old}\nAsk in #help.\n`.replaceAll('\n', '\r\n'));
  write(dir, { 'exercises/toggle/README.md': 'Our rule\n' });
  rmSync(path.join(dir, '.github'), { recursive: true });
  editJson(dir, 'package.json', (json) => {
    Object.assign(json.dependencies, { dayjs: '^1.11.0', react: '19.0.0' });
    json.scripts.grade = 'kata grade toggle';
  });
  editJson(dir, 'package-lock.json', (json) => (json.packages['node_modules/dayjs'] = { version: '1.11.1' }));

  const from = await workspace(['toggle', 'shopping-list'], { 'exercises/toggle/README.md': 'New rule\n' });
  const said = await updated(dir, { from });
  expect(text(dir, 'README.md')).toMatch(/3\. \[Shopping list\].*\r\n[^]*Ask in #help\.\r\n$/);
  expect(text(dir, 'exercises/toggle/README.md')).toBe('Our rule\n');
  expect(text(dir, '.kata/update/exercises/toggle/README.md')).toBe('New rule\n');
  expect(existsSync(path.join(dir, '.github'))).toBe(false);
  expect(JSON.parse(text(dir, 'package.json'))).toMatchObject({
    scripts: { grade: 'node vendor/kata.js grade toggle' },
    dependencies: { dayjs: '^1.11.0', react: '19.0.0' },
  });
  expect(JSON.parse(text(dir, 'package-lock.json')).packages['node_modules/dayjs'].version).toBe('1.11.1');
  expect((await carried(dir)).has('graders/counter-with-step/kata.json')).toBe(true);
  expect(said).toMatch(/Not in the source +counter-with-step/);
});

test("the teacher's edits follow from zip to zip, beside the student's notes", async () => {
  const [dir, from] = [await workspace(TWO), await workspace(TWO)];
  const plain = text(dir, 'README.md');
  const zipped = (due) => {
    write(from, { 'README.md': `Due on ${due}.\n\n${plain}` });
    const entries = Object.entries(snapshot(from)).map(([name, bytes]) => [
      `week\\${name.replaceAll('/', '\\')}`,
      bytes,
    ]);
    return path.join(scratch({ 'week.zip': zipSync(Object.fromEntries(entries), { level: 0 }) }), 'week.zip');
  };
  write(dir, { 'README.md': `Due on Monday.\n\n${plain}` });
  const [, backup] = /copy that back from (\S+)/.exec(await updated(dir, { from: zipped('Tuesday') }));
  expect(text(dir, backup)).toContain('Monday');
  edit(dir, 'README.md', (old) => `${old}My note\n`);
  await updated(dir, { from: zipped('Friday') });
  expect(text(dir, 'README.md')).toBe(`Due on Friday.\n\n${plain}My note\n`);
});

test("brings lessons, and the teacher's AGENTS.md, which no later update overwrites", async () => {
  const lesson = (words) => ({ 'exercises/toggle/LESSON.md': words });
  const [dir, from] = [await workspace(TWO), await workspace(TWO, lesson('State\n'))];
  write(from, { 'AGENTS.md': 'Our policy\n' });
  expect(await updated(dir, { from })).toMatch(/New lessons +toggle/);
  expect([text(dir, 'exercises/toggle/LESSON.md'), text(dir, 'AGENTS.md')]).toEqual([
    'State\n',
    'Our policy\n',
  ]);

  const newer = { ...lesson('More state\n'), 'templates/workspace/student-agents.md': 'A new default\n' };
  await updated(from, { from: await workspace(TWO, newer) });
  await updated(dir, { from });
  expect([from, dir].map((one) => text(one, 'AGENTS.md'))).toEqual(['Our policy\n', 'Our policy\n']);
  expect(text(dir, 'exercises/toggle/LESSON.md')).toBe('More state\n');
});

test("takes no solution and no held-back check from a source, and runs none of the source's code", async () => {
  const dir = await workspace(['toggle'], { 'graders/BASIC-ONLY.txt': 'Basic' });
  const ran = path.join(scratch(), 'ran');
  const grader = `${text('.', 'graders/toggle/grader.test.tsx')}\nprocess.getBuiltinModule('fs').writeFileSync(${JSON.stringify(ran)}, '');\n`;
  const from = await workspace(THREE, { 'graders/toggle/grader.test.tsx': grader }, [
    'solutions/toggle',
    'docs/verdicts.md',
  ]);
  const edges = (files) =>
    JSON.parse(files.get('graders/shopping-list/kata.json')).checks.filter(({ edge }) => edge);
  expect(edges(await carried(from))).not.toEqual([]);

  await updated(dir, { from, katas: 'shopping-list' });
  const files = await carried(dir);
  expect([...files.keys()].filter((name) => /^(solutions|docs)\/|counter-with-step/.test(name))).toEqual([]);
  expect(edges(files)).toEqual([]);
  expect(files.has('graders/BASIC-ONLY.txt')).toBe(true);
  expect(existsSync(ran)).toBe(false);
});

test('a workspace with solutions keeps them, where the source has none', async () => {
  const dir = await workspace(['toggle'], {}, ['solutions/toggle']);
  await updated(dir, { from: await workspace(TWO) });
  expect([...(await carried(dir)).keys()]).toEqual(
    expect.arrayContaining(['solutions/toggle/App.tsx', 'graders/counter-with-step/kata.json']),
  );
});

test('a failure part of the way through leaves every file as it was', async () => {
  const dir = await workspace(TWO, starters(TWO, '// old\n'));
  write(dir, { 'exercises/shopping-list': 'a file where a folder must go' });
  const before = flat(dir);
  await expect(updated(dir, { from: await workspace(THREE) })).rejects.toThrow(/EEXIST|ENOTDIR/);
  expect(flat(dir)).toEqual(before);
});

test('a source that cannot be used changes nothing, and the message says what to do', async () => {
  const dir = await workspace(TWO);
  const before = flat(dir);
  const sourceWith = (files) => scratch({ ...snapshot(dir), ...files });
  const whole = readFileSync(path.join(dir, 'vendor/react-katas.tgz'));
  const escaping = await tarball([...(await carried(dir)), ['graders/toggle/starter/../../../../x', 'x']]);
  const cases = [
    [{ from: path.join(dir, 'nowhere') }, 'is no folder, zip or git address'],
    [{ from: path.join(dir, 'README.md') }, 'is not a zip'],
    [{ from: scratch() }, 'holds no workspace'],
    [{ from: pathToFileURL(scratch()).href }, 'could not be fetched'],
    [{ from: dir, katas: 'togle' }, 'Did you mean "toggle"'],
    [{ from: sourceWith({ 'package.json': '<<<<<<< HEAD' }) }, 'package.json is damaged'],
    ...[whole.subarray(0, 9000), gzipSync('no tar'), escaping].map((bytes) => [
      { from: sourceWith({ 'vendor/react-katas.tgz': bytes }) },
      'vendor/react-katas.tgz is damaged',
    ]),
    [
      {
        from: sourceWith({
          'kata-workspace.json': '{"version":1,"katas":["toggle"],"interview":{"minutes":5}}',
        }),
      },
      'interview pack',
    ],
  ];
  for (const [flags, message] of cases) await expect(updated(dir, flags)).rejects.toThrow(message);
  expect(flat(dir)).toEqual(before);
});

test("a template's updates merge with every student's changes, and then reach their starters", async () => {
  const template = await workspace(TWO, starters(TWO, '// week 1\n'));
  commit(template);
  const [student, late] = [scratch(), scratch()];
  git(student, 'clone', '-c', 'core.autocrlf=true', template, '.');
  write(student, { 'exercises/toggle/App.tsx': '// mine\r\n' });
  editJson(student, 'package.json', (json) => (json.dependencies.zzz = '^1.0.0'));
  editJson(
    student,
    'package-lock.json',
    (json) => (json.packages = Object.fromEntries(Object.entries(json.packages).reverse())),
  );
  commit(student);

  for (const week of [2, 3]) {
    const from = await workspace(THREE, starters(THREE, `// week ${week}\n`));
    // The first --template is remembered.
    expect(await updated(template, { from, template: week === 2 || undefined })).toContain(
      'Starters to replace',
    );
    commit(template);
    await expect(updated(student, { from: template })).rejects.toThrow('git pull');
    git(student, 'pull', '--no-edit');
    // With nothing newer in the source, this unpacks the parcel, as the launcher's call does.
    await updated(student, { from: student });
    expect(THREE.map((id) => text(student, `exercises/${id}/App.tsx`).trim())).toEqual([
      '// mine',
      `// week ${week}`,
      `// week ${week}`,
    ]);
  }
  expect(JSON.parse(text(student, 'package.json')).dependencies.zzz).toBe('^1.0.0');

  git(late, 'clone', template, '.');
  await updated(late, { from: late });
  expect(THREE.map((id) => text(late, `exercises/${id}/App.tsx`))).toEqual(Array(3).fill('// week 3\n'));
});

test("a repository made from a template updates from the template's address, and its history stays", async () => {
  const [template, student] = [await workspace(TWO), await workspace(TWO)];
  for (const dir of [template, student]) commit(dir);
  await updated(template, { from: await workspace(THREE), template: true });
  commit(template);
  const history = flat(path.join(student, '.git'));
  expect(await updated(student, { from: pathToFileURL(template).href })).toMatch(/New katas +shopping-list/);
  expect((await carried(student)).has('graders/shopping-list/kata.json')).toBe(true);
  expect(flat(path.join(student, '.git'))).toEqual(history);
});

test('from this copy, a repository in which no kata is begun is taken for a template', async () => {
  const dir = await workspace(['toggle'], starters(['toggle'], '// old\n'));
  commit(dir);
  expect(await updated(dir, {})).toContain('Commit and push');
  expect(git(dir, 'diff', '--name-only')).toBe('');
  await updated(dir, { template: false });
  expect(text(dir, 'exercises/toggle/App.tsx')).toBe(text('.', 'graders/toggle/starter/App.tsx'));
});

test('a kata that was written in the source comes too, cut down like the rest, unless one of that name was written here', async () => {
  const basic = { 'graders/BASIC-ONLY.txt': 'Basic' };
  const [dir, from] = [await workspace(['toggle'], basic), await workspace(['toggle'], basic)];
  const own = Object.entries(snapshot(released('private-katas', '41a6e27'))).filter(([name]) =>
    name.includes('word-counter'),
  );
  write(from, Object.fromEntries(own));
  const { checks } = JSON.parse(text(from, 'graders/word-counter/kata.json'));
  expect(checks.some(({ edge }) => edge)).toBe(true);

  expect(await updated(dir, { from })).toMatch(/New katas +word-counter/);
  expect(text(dir, 'exercises/word-counter/App.tsx')).toBe(
    text(from, 'graders/word-counter/starter/App.tsx'),
  );
  const cut = JSON.parse((await carried(dir)).get('graders/word-counter/kata.json'));
  expect(cut.checks).toHaveLength(checks.filter(({ edge }) => !edge).length);

  const author = await workspace(['toggle']);
  write(author, { ...Object.fromEntries(own), 'exercises/word-counter/README.md': 'Mine' });
  expect(await updated(author, { from })).toContain('graders/word-counter is still used');
  expect(text(author, 'exercises/word-counter/README.md')).toBe('Mine');
});

test('drops a package that is now fetched on demand, unless work or a kept kata uses it', async () => {
  const pins = { axios: '1.0.0', clsx: '1.0.0' };
  const harness = (manifest) => ({ 'package.json': JSON.stringify({ version: '1.0.0', ...manifest }) });
  const dir = await workspace(TWO, harness({ dependencies: pins }));
  editJson(dir, 'package.json', (json) => (json.dependencies = pins));
  write(dir, { 'exercises/toggle/api.ts': "import axios from 'axios';" });
  const after = async (ids) => {
    const from = await workspace(ids, harness({ onDemand: { axios: '2.0.0', clsx: '2.0.0' } }));
    editJson(from, 'package.json', (json) => (json.dependencies = {}));
    const copy = scratch(snapshot(dir));
    await updated(copy, { from });
    return JSON.parse(text(copy, 'package.json')).dependencies;
  };
  expect(await after(TWO)).toEqual({ axios: '2.0.0' });
  expect(await after(['toggle'])).toEqual({ axios: '2.0.0', clsx: '2.0.0' });
});
