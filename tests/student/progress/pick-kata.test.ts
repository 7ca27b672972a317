import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { openCourse } from '../../../src/student/progress/open-course.ts';
import { pickKata } from '../../../src/student/progress/pick-kata.ts';
import { temporaryWorkspace } from './temporary-workspace.ts';

const open = (ids = ['toggle', 'counter-with-step', 'shopping-list']) =>
  openCourse(temporaryWorkspace(ids).workspace);

afterEach(() => vi.unstubAllEnvs());

test('takes the kata last opened until it is solved, then the first unsolved', () => {
  const course = open();
  course.progress.update('toggle', { passed: true });
  expect(pickKata(course).id).toBe('counter-with-step');
  course.progress.setCurrent('shopping-list');
  expect(pickKata(course).id).toBe('shopping-list');
  course.progress.update('shopping-list', { passed: true });
  expect(pickKata(course, 'core').id).toBe('counter-with-step');
  expect(pickKata(course, undefined, { keepSolved: true }).id).toBe('shopping-list');
});

test('takes the folder that the command was typed in, unless a kata is named', () => {
  const course = open();
  vi.stubEnv('INIT_CWD', path.join(course.workspace, 'exercises', 'Shopping-List', 'hooks'));
  expect(pickKata(course).id).toBe('shopping-list');
  expect(pickKata(course, 'Toggle').id).toBe('toggle');
});

test('says what to do when the kata is not there', () => {
  expect(() => pickKata(open(), 'togle')).toThrow('Did you mean "toggle"?');
  expect(() => pickKata(open(['toggle']), 'shopping-list')).toThrow('reset shopping-list');
  expect(() => pickKata(open([]))).toThrow('init my-katas');
});
