import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { openPractice } from '../../../src/student/progress/open-practice.ts';
import { pickKata } from '../../../src/student/progress/pick-kata.ts';
import { temporaryWorkspace } from './temporary-workspace.ts';

const open = (ids = ['toggle', 'counter-with-step', 'shopping-list']) =>
  openPractice(temporaryWorkspace(ids).workspace);

afterEach(() => vi.unstubAllEnvs());

test('takes the kata last opened until it is solved, then the first unsolved', () => {
  const practice = open();
  practice.progress.update('toggle', { passed: true });
  expect(pickKata(practice).id).toBe('counter-with-step');
  practice.progress.setCurrent('shopping-list');
  expect(pickKata(practice).id).toBe('shopping-list');
  practice.progress.update('shopping-list', { passed: true });
  expect(pickKata(practice, 'core').id).toBe('counter-with-step');
  expect(pickKata(practice, undefined, { keepSolved: true }).id).toBe('shopping-list');
});

test('takes the folder that the command was typed in, unless a kata is named', () => {
  const practice = open();
  vi.stubEnv('INIT_CWD', path.join(practice.workspace, 'exercises', 'Shopping-List', 'hooks'));
  expect(pickKata(practice).id).toBe('shopping-list');
  expect(pickKata(practice, 'Toggle').id).toBe('toggle');
});

test('says what to do when the kata is not there', () => {
  expect(() => pickKata(open(), 'togle')).toThrow('Did you mean "toggle"?');
  expect(() => pickKata(open(['toggle']), 'shopping-list')).toThrow('reset shopping-list');
  expect(() => pickKata(open([]))).toThrow('init my-katas');
});
