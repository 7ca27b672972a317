import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { trust } from '../../../src/grading/catalog/trust.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { killTree, reapOnExit } from '../../../src/grading/engine/reaper.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { BIN, ENV } from '../../cli/commands/run-kata.ts';
import { workOf } from '../bundle/work-of.ts';
import { probeApp, probeKata } from './probe-kata.ts';

const kata = probeKata();
trust(kata.paths.root);
const LOOP = probeApp({ top: 'while (true);' });
const PATIENT = { timeout: 60_000 };
mkdirSync(path.join(kata.paths.root, 'exercises', 'probe'), { recursive: true });
writeFileSync(path.join(kata.paths.root, 'exercises', 'probe', 'App.tsx'), LOOP);
afterAll(() => rmSync(kata.paths.root, { recursive: true }));

function processes() {
  const lines = execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,times=,stat=,args='], { encoding: 'utf8' });
  return lines
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([pid, , , state]) => pid && !state!.startsWith('Z'))
    .map(([pid, parent, seconds, , ...args]) => ({ pid: +pid!, parent: +parent!, seconds: +seconds!, args }));
}

function under(root: number) {
  const all = processes();
  const isUnder = (pid) => pid === root || all.some((one) => one.pid === pid && isUnder(one.parent));
  return all.filter(({ pid }) => isUnder(pid));
}

/** The worker under `root` that has been in a loop for a while. */
function stuckWorker(root: number) {
  return vi.waitFor(() => {
    const stuck = under(root).find(({ args, seconds }) => args.at(-1)!.endsWith('.v8') && seconds >= 2);
    expect(stuck).toBeDefined();
    return stuck!.pid;
  }, PATIENT);
}

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test.each([
    ['SIGINT', 'auto'],
    ['SIGKILL', 'off'],
  ])('%s to the whole group leaves no process behind, with the sandbox %s', async (signal, mode) => {
    const cli = spawn(
      process.execPath,
      [BIN, 'grade', 'probe', '--sandbox', mode, '--timeout', '60', '--jobs', '1'],
      { cwd: kata.paths.root, env: { ...ENV, SECRET: 'kept' }, detached: true },
    );
    const worker = await stuckWorker(cli.pid!);
    expect(readFileSync(`/proc/${worker}/environ`, 'utf8').replace('PWD=/\0', '')).toBe('');
    const started = under(cli.pid!).map(({ pid }) => pid);
    process.kill(-cli.pid!, signal);
    await vi.waitFor(
      () => expect(processes().filter(({ pid }) => started.includes(pid))).toEqual([]),
      PATIENT,
    );
  });

  test('a child stays watched when its watcher is killed, and the watcher goes with the last child', async () => {
    const watchers = () => under(process.pid).filter(({ args }) => args.includes('$groups;'));
    const child = spawn('sleep', ['60'], { detached: true });
    reapOnExit(child);
    const [first] = watchers();
    process.kill(first!.pid, 'SIGKILL');
    await vi.waitFor(
      () => expect(watchers().filter(({ pid }) => pid !== first!.pid)).toHaveLength(1),
      PATIENT,
    );
    killTree(child);
    await vi.waitFor(() => expect(watchers()).toEqual([]), PATIENT);
  });

  test('a worker that dies costs that kata alone', async () => {
    const engine = await createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 60 } });
    const results = Promise.all(
      [LOOP, probeApp()].map((app) => engine.grade({ kata, work: workOf(app), seed: 1 })),
    );
    process.kill(await stuckWorker(process.pid), 'SIGKILL');
    expect((await results).map(({ status }) => status)).toEqual(['aborted', 'passed']);
    await engine.close();
  });
});

test('--sandbox required refuses to grade without bubblewrap', () => {
  const { status, stderr } = spawnSync(process.execPath, [BIN, 'grade', 'probe', '--sandbox', 'required'], {
    cwd: kata.paths.root,
    env: { ...ENV, PATH: kata.paths.root },
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('bubblewrap does not work here')]);
});
