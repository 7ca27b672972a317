import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { openPractice } from '../../../src/student/progress/open-practice.ts';
import { refreshProgress } from '../../../src/student/progress/refresh-progress.ts';
import { write } from '../../scratch.ts';
import { REFERENCE, temporaryWorkspace } from './temporary-workspace.ts';

test.each([
  ['emulator', 'passed', 'always', 'always', true],
  ['emulator', 'failed', 'auto', 'auto', true],
  ['emulator', 'failed', 'auto', 'off', false],
  ['emulator', 'passed', 'auto', 'auto', false],
  ['emulator', 'failed', 'off', 'off', false],
  ['browser', 'failed', 'off', 'off', false],
])(
  'what the %s %s, under --browser %s that comes to %s: regraded is %s',
  async (judge, status, browser, mode, isRegraded) => {
    const { workspace, save } = temporaryWorkspace();
    save(REFERENCE);
    const practice = openPractice(workspace);
    let runs = 0;
    const engine = {
      judging: async () => ({ mode }),
      grade: async () => ({ id: 'toggle', status, judge: runs++ === 0 ? judge : 'browser' }),
    };
    for (let times = 0; times < 3; times++)
      await refreshProgress(practice, { limits: DEFAULT_LIMITS, browser }, () => engine);
    expect(runs).toBe(isRegraded ? 2 : 1);
  },
);

test.each([
  ['auto', 1],
  ['always', 2],
])(
  'failed tests that a student wrote, under --browser %s, are graded %i times',
  async (browser, expected) => {
    const { workspace } = temporaryWorkspace(['test-seat-picker']);
    write(workspace, { 'exercises/test-seat-picker/SeatPicker.test.tsx': "test('nothing', () => {});" });
    const practice = openPractice(workspace);
    let runs = 0;
    const engine = {
      judging: async () => ({ mode: browser }),
      grade: async ({ kata }) => ({
        id: kata.id,
        status: 'failed',
        judge: runs++ > 0 && browser === 'always' ? 'browser' : 'emulator',
      }),
    };
    for (let times = 0; times < 3; times++)
      await refreshProgress(practice, { limits: DEFAULT_LIMITS, browser }, () => engine);
    expect(runs).toBe(expected);
  },
);
