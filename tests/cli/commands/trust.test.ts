import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Packages } from '../../../src/grading/bundle/packages/installed.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { ownWorkspace, trust, trustForWriting } from '../../../src/grading/catalog/trust.ts';
import { scratch } from '../../scratch.ts';
import { ENV, runKata } from './run-kata.ts';

const shipped = (...parts) => readFileSync(path.join(PACKAGE_ROOT, 'graders', 'accordion', ...parts), 'utf8');

/** Its own grader of a shipped kata passes anything, and it has a link to our copy of kata. */
function handIn() {
  const manifest = JSON.parse(shipped('kata.json'));
  const dir = scratch({
    'exercises/accordion/App.tsx': 'export default () => null;',
    'graders/accordion/starter/App.tsx': '',
    'graders/accordion/kata.json': JSON.stringify({
      ...manifest,
      followUps: [],
      checks: manifest.checks.slice(0, 1),
    }),
    'graders/accordion/grader.test.tsx': `import { check } from 'react-katas/kit'; check('${manifest.checks[0].id}', ({ open }) => open());`,
  });
  mkdirSync(path.join(dir, 'node_modules'));
  symlinkSync(PACKAGE_ROOT, path.join(dir, 'node_modules', 'react-katas'), 'junction');
  return dir;
}

test("a folder's graders are used by its own copy of kata, and by no other", () => {
  const dir = handIn();
  const args = ['grade', 'accordion', '--no-advice', '--jobs', '1'];
  expect(runKata(path.join(dir, 'exercises'), ...args)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/graders in .* are not used.* trust/),
  });
  const own = path.join(dir, 'node_modules', 'react-katas', 'scripts', 'kata.js');
  expect(spawnSync(process.execPath, [own, ...args], { cwd: dir, env: ENV, encoding: 'utf8' })).toMatchObject(
    { status: 0, stderr: '' },
  );
});

test('writing a kata vouches for a new folder, but not for graders that are there', () => {
  const [theirs, mine] = [handIn(), scratch({ 'class/ada/exercises/a': '' })];
  expect(() => trustForWriting(theirs)).toThrow('are not used');
  expect(ownWorkspace(theirs)).toBe(PACKAGE_ROOT);
  trustForWriting(mine);
  expect(ownWorkspace(path.join(mine, 'class', 'ada'))).toBe(mine);
});

test("a hand-in's copy of a package does not stand in for ours", () => {
  const dir = scratch({
    'package.json': '{ "dependencies": { "zod": "*" } }',
    'node_modules/zod/package.json': '{ "name": "zod", "version": "99.0.0" }',
  });
  expect(new Packages(dir).find('zod').version).not.toBe('99.0.0');
  trust(dir);
  expect(new Packages(dir).find('zod').version).toBe('99.0.0');
});
