import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { loadCatalog, selectKatas } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { copyOf } from '../../src/workspace/file-set.ts';
import { studentWorkspace } from '../../src/workspace/student-workspace.ts';
import { kataList } from '../../src/workspace/papers.ts';
import { packageFiles } from '../../src/workspace/package-files.ts';
import { workspaceFiles } from '../../src/workspace/workspace-files.ts';
import { TARBALL } from '../../src/workspace/workspace-manifest.ts';
import { privateKata } from './private-kata.ts';
import { holding, unpacked } from './unpacked.ts';

const catalog = loadCatalog(PACKAGE_ROOT);
const toggle = selectKatas(catalog, ['toggle']);

test('holds the chosen katas and no other, with what npm, git and an editor need', async () => {
  const files = await unpacked(await studentWorkspace(toggle, { solutions: true }));
  const ids = [...files.keys()].flatMap(
    (name) => /^(?:package\/)?(?:exercises|graders|solutions)\/([^/]+)\//.exec(name)?.[1] ?? [],
  );
  expect(new Set(ids)).toEqual(new Set(['toggle']));
  expect([...files.keys()]).toEqual(
    expect.arrayContaining([
      '.gitignore',
      '.github/workflows/katas.yml',
      'tsconfig.json',
      'AGENTS.md',
      'exercises/toggle/LESSON.md',
      'package/solutions/toggle/App.tsx',
    ]),
  );
  expect(JSON.parse(files.get('kata-workspace.json'))).toEqual({ version: 1, katas: ['toggle'] });
  expect(JSON.parse(files.get('package.json')).dependencies).toMatchObject({
    'react-katas': `file:${TARBALL}`,
    '@types/react': expect.stringMatching(/^\d/),
  });
  expect(files.get('README.md')).toContain('[Toggle](exercises/toggle/README.md)');
  expect(files.get('README.md')).not.toContain('{{');
});

test('a lesson stays without solutions, and a pack has no lesson and no tutor', async () => {
  const papers = async (files) =>
    [...(await unpacked(files)).keys()].filter((name) => /(toggle\/LESSON|^AGENTS)\.md$/.test(name));
  expect(await papers(await studentWorkspace(toggle, { solutions: false }))).toHaveLength(3);
  expect(
    await papers(await workspaceFiles(toggle, packageFiles(toggle, { solutions: false }), { minutes: 5 })),
  ).toEqual([]);
});

test('without solutions, no code of any solution or right sample is anywhere', async () => {
  const files = await unpacked(await studentWorkspace(catalog, { solutions: false }));
  expect(
    [...files.keys()].filter(
      (name) =>
        /(^|\/)(solutions|samples|examples)\/|walkthrough/i.test(name) && !name.includes('templates/kata/'),
    ),
  ).toEqual([]);
  const named = [...files.values()].flatMap((text) =>
    Array.from(text.matchAll(/Mend it.*?(docs\/\w+\.md)/g), ([, page]) => page),
  );
  expect(named).toContain('docs/authoring.md');
  expect(named.filter((name) => !files.has(`package/${name}`))).toEqual([]);
  const squeeze = (text) => String(text).replace(/\s+/g, '');
  const shipped = [...files.values()].map(squeeze).join('\n');
  // A solution may keep one of its starter's files as it is.
  const starters = catalog
    .flatMap(({ paths }) => copyOf(paths.starter, ''))
    .map(([, bytes]) => squeeze(bytes));
  const answers = catalog
    .flatMap(({ id, paths }) => copyOf(paths.solution, id))
    .filter(([name, bytes]) => /\/app\.[jt]sx?$/i.test(name) && !starters.includes(squeeze(bytes)));
  expect(answers.length).toBeGreaterThan(catalog.length);
  expect(answers.filter(([, bytes]) => shipped.includes(squeeze(bytes))).map(([name]) => name)).toEqual([]);
  const templates = [...files.keys()].flatMap((name) => /^package\/templates\/([^/]+)/.exec(name)?.[1] ?? []);
  expect(new Set(templates)).toEqual(new Set(['ci', 'kata', 'workspace']));
});

test("takes a private kata along, with its starter and not its author's attempt", async () => {
  const kata = privateKata({ 'grader.test.tsx': '// the grader\n', '.App.tsx.swp': 'the in-house answer' });
  const files = await unpacked(await studentWorkspace([kata], { solutions: false }));
  expect(files.get('exercises/in-house/App.tsx')).toBe('// the starter\n');
  expect(files.get('package/graders/in-house/grader.test.tsx')).toBe('// the grader\n');
  expect([...holding(files, 'my own attempt'), ...holding(files, 'the in-house answer')]).toEqual([]);
});

test('carries what a grader imports from another folder of graders/, but never a solution', async () => {
  const sharing = privateKata({
    'grader.test.tsx': `import '../other/page.ts';`,
    '../other/page.ts': 'open();',
    '../other/rest.ts': '',
  });
  const files = await unpacked(await studentWorkspace([sharing], { solutions: false }));
  expect([...files.keys()].filter((name) => name.includes('/other/'))).toEqual([
    'package/graders/other/page.ts',
  ]);
  const leaking = privateKata({ 'grader.test.tsx': `import '../../solutions/in-house/App.tsx';` });
  await expect(studentWorkspace([leaking], { solutions: false })).rejects.toThrow(/solutions.* cannot carry/);
});

test('the tarball keeps every byte, and is the same each time', async () => {
  const [first, second] = await Promise.all([1, 2].map(() => studentWorkspace(toggle, { solutions: true })));
  expect(new Map(first).get(TARBALL).equals(new Map(second).get(TARBALL))).toBe(true);
  const main = readFileSync(path.join(PACKAGE_ROOT, 'src/cli/main.ts'), 'utf8');
  expect((await unpacked(first)).get('package/src/cli/main.ts')).toBe(main);
});

test('holding back leaves out the edge checks, and keeps the hints of the rest', async () => {
  const files = await unpacked(await studentWorkspace(toggle, { solutions: false, holdBack: true }));
  const basic = toggle[0].checks.filter(({ edge }) => !edge);
  const { checks } = JSON.parse(files.get('package/graders/toggle/kata.json'));
  expect(checks.map(({ id, hints }) => [id, hints])).toEqual(basic.map(({ id, hints }) => [id, hints]));
  const edges = toggle[0].checks.filter(({ edge }) => edge);
  expect(edges).not.toEqual([]);
  expect(
    edges.flatMap(({ title }) => holding(files, title)).filter((name) => name.includes('graders/')),
  ).toEqual([]);
});

test('the README gives each kind of kata its own rules', () => {
  const lab = { id: 'tips', title: 'Tips', lab: {} };
  expect(kataList(toggle)).toContain('apply to them all');
  expect(kataList([lab])).toMatch(/npm test.*exercises\/tips/);
  expect(kataList([lab])).not.toContain('every kata');
  expect(kataList([...toggle, lab, ...selectKatas(catalog, ['testing'])])).toMatch(
    /A lab[^]*#when-you-write-the-tests[^]*apply to the rest/,
  );
});
