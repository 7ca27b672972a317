import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { BIN } from '../cli/commands/run-kata.ts';
import { SOLVED } from '../interview/sitting.ts';
import { scratch, write } from '../scratch.ts';
import { commit, git, text } from '../workspace/update/course.ts';
import { install, kata, npm, run } from './npm.ts';

const ownKata = (...args) => run(PACKAGE_ROOT, process.execPath, [BIN, ...args]);
const listed = (dir) => JSON.parse(/^\[[^]*^\]/m.exec(kata(dir, ['list', '--json']))[0]).map(({ id }) => id);

test("each week's pull reaches a student who has worked and added a package", () => {
  const [template, student] = [scratch(), scratch()];
  ownKata('init', template, '--katas', 'toggle');
  commit(template);
  git(student, 'clone', template, '.');
  install(student, 'dayjs');
  write(student, { 'exercises/toggle/App.tsx': SOLVED });
  const versions = new Set([kata(student, ['--version'])]);

  for (const id of ['counter-with-step', 'shopping-list']) {
    ownKata('update', template, '--katas', id);
    commit(template);
    // Nothing is committed here, and still git has nothing to refuse.
    git(student, 'pull');
    expect(npm(student, ['start'])).toMatch(new RegExp(`New katas +${id}`));
    expect(listed(student)).toContain(id);
    versions.add(kata(student, ['--version']));
  }
  expect(versions.size).toBe(3);
  expect(npm(student, ['start'])).not.toContain('Installing');
  expect(text(student, 'exercises/toggle/App.tsx')).toBe(SOLVED);
  expect(readdirSync(path.join(student, 'node_modules'))).toContain('dayjs');
  npm(student, ['ci', '--prefer-offline', '--no-audit']);
  expect(versions).toContain(kata(student, ['--version']));

  // The teacher tries it, and has nothing to commit afterwards.
  expect(npm(template, ['start'])).toContain('0 of 3 solved');
  expect(git(template, 'status', '--porcelain')).toBe('');
});

test('after an update from a folder, npx kata installs the new graders and not those in the cache', () => {
  const [student, newer] = [scratch(), scratch()];
  ownKata('init', student, '--katas', 'toggle');
  ownKata('init', newer, '--katas', 'toggle,stopwatch');
  expect(npm(student, ['start'])).toContain('Installing the grader');
  kata(student, ['update', '--from', newer]);
  expect(listed(student)).toEqual(['toggle', 'stopwatch']);
});
