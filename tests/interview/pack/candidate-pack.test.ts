import { expect, test } from 'vitest';
import { loadCatalog, selectKatas } from '../../../src/grading/catalog/catalog.ts';
import { Manifest } from '../../../src/grading/catalog/manifest.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { candidatePack } from '../../../src/interview/pack/candidate-pack.ts';
import { PRESETS } from '../../../src/interview/presets.ts';
import { unpacked } from '../../workspace/unpacked.ts';

const catalog = loadCatalog(PACKAGE_ROOT);

test('no edge check, hint or follow-up of any kata is anywhere in a pack', async () => {
  const files = await unpacked(await candidatePack(catalog, { minutes: 45 }));
  // A hint that is a line of code may match a grader's own, so graders are checked by their check ids.
  const everything = [...files]
    .filter(([name]) => !name.endsWith('grader.test.tsx'))
    .map(([name, text]) => (name.endsWith('kata.json') ? text.replaceAll('\\"', '"') : text))
    .join('\n');
  for (const { id, checks, followUps } of catalog) {
    const manifest = Manifest.parse(JSON.parse(files.get(`package/graders/${id}/kata.json`)));
    expect(manifest.checks.map((check) => check.id)).toEqual(
      checks.filter(({ edge }) => !edge).map((check) => check.id),
    );
    // Where the student writes the tests, the checks are all in kata.json. A review has none.
    if (!manifest.testing && !manifest.pullRequest) {
      const grader = files.get(`package/graders/${id}/grader.test.tsx`);
      const left = [...grader.matchAll(/^check\d*\(\s*"([^"]+)"|^checkStrictMode/gm)].map(
        (match) => match[1] ?? 'strict-mode',
      );
      expect(new Set(left)).toEqual(new Set(manifest.checks.map((check) => check.id)));
    }
    const secrets = [
      ...checks.flatMap(({ hints }) => hints),
      ...followUps.flatMap(({ question, goodAnswer }) => [question, goodAnswer]),
    ];
    expect(secrets.filter((secret) => everything.includes(secret))).toEqual([]);
  }
  expect(
    [...files.keys()].filter(
      (name) =>
        /solutions\/|^(package\/)?docs\/|\.github|\/page\.tsx?$/.test(name) &&
        !name.startsWith('package/src/'),
    ),
  ).toEqual([]);
});

test('a pack holds only its own katas, and tells the candidate the terms', async () => {
  const files = await unpacked(
    await candidatePack(selectKatas(catalog, ['toggle']), { minutes: 20, ai: 'forbidden' }),
  );
  expect([...files.keys()].filter((name) => name.endsWith('/kata.json'))).toEqual([
    'package/graders/toggle/kata.json',
  ]);
  expect(files.get('README.md')).toMatch(/\*\*20 minutes\*\*[^]*each save to a task is recorded/);
  expect(files.get('README.md')).toContain('Do not use AI assistants');
  expect(files.get('AGENTS.md')).toContain('does not allow AI assistants');
  expect(JSON.parse(files.get('package.json')).scripts['hand-in']).toBe('kata interview hand-in');
});

test.each(Object.entries(PRESETS))(
  'the %s preset names shipped katas, of the level that it names',
  (name, ids) => {
    const level = /junior|mid|senior/.exec(name)?.[0] ?? expect.any(String);
    expect(selectKatas(catalog, ids).map((kata) => kata.level)).toEqual(ids.map(() => level));
  },
);
