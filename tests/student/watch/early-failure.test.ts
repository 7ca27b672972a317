import { expect, onTestFinished, test, vi } from 'vitest';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { openPractice } from '../../../src/student/progress/open-practice.ts';
import { pressKey } from '../../../src/student/watch/keys.ts';
import { terminalStyle } from '../../../src/reports/terminal/style.ts';
import { screenLines } from '../../../src/student/watch/views/screen-lines.ts';
import { WatchLoop } from '../../../src/student/watch/watch-loop.ts';
import { resultWith } from '../../interview/scorecard/made-up-review.ts';
import { REFERENCE, temporaryWorkspace } from '../progress/temporary-workspace.ts';

vi.mock('../../../src/student/watch/terminal.ts', () => ({
  openTerminal: () => ({ draw() {}, close() {} }),
}));

test("the emulator's early failure records nothing, and gives way to the browser's pass", async () => {
  const { workspace, save } = temporaryWorkspace();
  const practice = openPractice(workspace);
  const [kata] = practice.katas;
  const jobs = [];
  const engine = {
    limits: DEFAULT_LIMITS,
    advise: async (_job, result) => result,
    grade: (job) => new Promise((end) => jobs.push({ ...job, end })),
  };
  const loop = new WatchLoop({ practice, engine, kata, standings: new Map() });
  const running = loop.run();
  onTestFinished(() => (loop.quit(), running));
  const screen = () => screenLines(loop.state, terminalStyle({}, {}), 40).lines.join('\n');
  const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

  await eventually(() => expect(jobs).toHaveLength(1));
  jobs[0].end({ ...resultWith(kata, { 'new-text': 'the old text' }), judge: 'browser' });
  await eventually(() => expect(screen()).toMatch(/Not yet.*judged in a real browser/));
  const recorded = practice.progress.of(kata.id);

  save(REFERENCE);
  loop.regrade();
  await eventually(() => expect(jobs).toHaveLength(2));
  jobs[1].onPartial({ ...resultWith(kata, { keyboard: 'no focus' }), judge: 'emulator' });
  await pressKey(loop, 'h');
  expect(screen()).toMatch(/not final yet[^]*no focus[^]*One moment/);
  expect(practice.progress.of(kata.id)).toEqual(recorded);

  jobs[1].end({ ...resultWith(kata, {}), judge: 'browser' });
  await eventually(() => expect(screen()).toMatch(/Passed!.*judged in a real browser/));
  expect(screen()).not.toMatch(/no focus|One moment/);
});
