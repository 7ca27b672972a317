import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { openPractice } from '../../../src/student/progress/open-practice.ts';
import { regradeOnSave } from '../../../src/student/saves/regrade-on-save.ts';
import { STARTER, temporaryWorkspace } from '../progress/temporary-workspace.ts';

/** Watches with an engine whose verdict is the entry's text, and that never finishes "endless". */
async function watching(options = {}) {
  const made = temporaryWorkspace();
  const [signals, results] = [new Map(), []];
  const grade = async ({ work, signal }) => {
    const text = work.refusal?.status ?? new TextDecoder().decode(work.files.get(work.entry));
    signals.set(text, signal);
    if (text !== 'endless') return { text, checks: [] };
    return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  };
  const regrader = regradeOnSave({
    engine: { limits: DEFAULT_LIMITS, grade },
    kata: openPractice(made.workspace).katas[0],
    dir: made.dir,
    onResult: (result) => results.push(result.text),
    onError: (error) => results.push(error),
    ...options,
  });
  onTestFinished(() => regrader.close());
  const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
  const verdict = (text) => until(() => expect(results.at(-1)).toBe(text));
  await verdict(STARTER);
  return { ...made, regrader, signals, results, until, verdict };
}

test.each([false, true])('follows quick saves and saves by renaming (polling: %s)', async (poll) => {
  const { app, save, verdict } = await watching({ poll });
  for (const text of ['a', 'bb', 'ccc']) {
    save(text);
    await verdict(text);
  }
  for (const text of ['dddd', 'eeeee']) {
    writeFileSync(`${app}.tmp`, text);
    renameSync(`${app}.tmp`, app);
    await verdict(text);
  }
  save('f');
  await verdict('f');
});

test('a newer save cancels the older run', async () => {
  const { save, signals, results, until, verdict } = await watching();
  save('endless');
  await until(() => expect(signals.has('endless')).toBe(true));
  save('mended');
  await verdict('mended');
  expect(signals.get('endless').aborted).toBe(true);
  expect(results).toEqual([STARTER, 'mended']);
});

test('goes on after the folder is deleted and made again', async () => {
  const { dir, save, verdict } = await watching();
  rmSync(dir, { recursive: true });
  await verdict('missing');
  mkdirSync(dir);
  save('back');
  await verdict('back');
  save('and again');
  await verdict('and again');
});

test('follows a folder that is replaced at once, as by a checkout', async () => {
  const { dir, save, verdict } = await watching();
  rmSync(dir, { recursive: true });
  mkdirSync(dir);
  save('replaced');
  await verdict('replaced');
  await new Promise((resolve) => setTimeout(resolve, 200));
  save('edited');
  await verdict('edited');
});

test('grades unchanged work again on request', async () => {
  const { regrader, results, until } = await watching();
  regrader.regrade();
  await until(() => expect(results).toEqual([STARTER, STARTER]));
});
