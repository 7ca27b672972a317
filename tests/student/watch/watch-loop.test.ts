import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ONE_WAY, REFERENCE, STARTER, temporaryWorkspace } from '../progress/temporary-workspace.ts';
import { runInTerminal } from './pseudo-terminal.ts';

test('a beginner gets from the starter to the next kata by the screen alone', async () => {
  const { workspace, app, save } = temporaryWorkspace(['toggle', 'counter-with-step']);
  const { shows, press, screen, exited, terminal } = runInTerminal(workspace, [
    '--timeout',
    '600',
    '--jobs',
    '1',
  ]);
  await shows('Not yet: 0 of');
  expect(screen()).toContain('Build a button that shows and hides');
  expect(screen()).toContain(path.join('exercises', 'toggle', 'App.tsx'));
  await shows(/0 of 2 solved {2}n next {2}l list\nb brief {2}t lesson {2}e edit {2}h hint .* q quit/);

  press('b');
  await shows('1. There is exactly one button');
  save('export default () => <p>;');
  await shows(/does not build[^]*App\.tsx:1/);

  // With ten minutes allowed, only a cancelled run lets the next verdict through.
  save('export default function App() { for (;;); }');
  await shows('Checking…');
  save(ONE_WAY);
  await shows('Not yet: 1 of');
  press('h');
  await shows('Hint 2/3');
  press('s');
  await shows('Show the solution anyway?');
  press('n');

  writeFileSync(`${app}.swap`, REFERENCE);
  renameSync(`${app}.swap`, app);
  await shows(/Passed![^]*Press n for the next kata[^]*1 of 2 solved/);
  press('s');
  await shows('The reference: App.tsx');
  press('n');
  await shows(path.join('counter-with-step', 'App.tsx'));
  press('q');
  expect(await exited).toBe(0);
  await shows(/^Getting ready…[^]*To go on from here/);
  expect(terminal.buffer.active.type).toBe('normal');
});

test('rebuilds damaged progress, fits a small window, and resets after asking', async () => {
  const { workspace, app, save } = temporaryWorkspace(['toggle', 'counter-with-step']);
  save(REFERENCE);
  mkdirSync(path.join(workspace, '.kata'));
  writeFileSync(path.join(workspace, '.kata', 'progress.json'), '{"vers');
  const { shows, press, resize, exited } = runInTerminal(workspace, [
    '--poll',
    '--timeout',
    '60',
    '--jobs',
    '1',
  ]);
  await shows(/counter-with-step[^]*progress file was damaged[^]*1 of 2 solved/);

  press('l\x1b[A');
  await shows('> ✓ toggle');
  press('\r');
  await shows('Passed!');
  press('r');
  await shows('y yes');
  expect(readFileSync(app, 'utf8')).toBe(REFERENCE);
  press('y');
  await shows(/Not yet[^]*Your work is kept in[^]*0 of 2 solved/);
  expect(readFileSync(app, 'utf8')).toBe(STARTER);

  resize(30, 14);
  press('h');
  await shows(/Hint 2\/3[^]*b brief {2}t lesson {2}e edit\n[^]*q quit/);
  press('\x03');
  expect(await exited).toBe(0);
});

test("quitting a pack's loop tells of the clock and the hand-in", async () => {
  const { workspace } = temporaryWorkspace();
  const about = { version: 1, katas: ['toggle'], interview: { minutes: 30 } };
  writeFileSync(path.join(workspace, 'kata-workspace.json'), JSON.stringify(about));
  const { shows, press } = runInTerminal(workspace, ['--jobs', '1']);
  await shows('q quit');
  press('q');
  await shows(/left of 30:00. The clock keeps running[^]*npm run hand-in/);
});

test('under a known cause, earlier hints wait to be asked for again', async () => {
  const { workspace, save } = temporaryWorkspace();
  const { shows, press, screen } = runInTerminal(workspace, ['--timeout', '60', '--jobs', '1']);
  await shows(/Not yet[^]*more: press h/);
  press('hh');
  await shows('Hint 3/3');
  save('export default function App() { useState(false); return <button>Show</button>; }');
  await shows(/Not yet[^]*Likely +useState/);
  expect(screen()).not.toContain('Hint');
  press('h');
  await shows('Hint 3/3');
});
