import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { hostname } from 'node:os';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { withLockedFolder } from '../../src/classroom/output/lock-folder.ts';
import { replaceFiles } from '../../src/disk/replace-files.ts';
import { scratch, write } from '../scratch.ts';

vi.mock('node:fs', { spy: true });
const real = await vi.importActual('node:fs');
afterEach(() => vi.mocked(renameSync).mockReset());

const OLD = { 'canvas.csv': 'old', 'results.json': 'old', 'stale.csv': 'old' };
const NEW = { 'canvas.csv': 'new', 'results.json': 'new' };
const contents = (dir) =>
  Object.fromEntries(readdirSync(dir).map((name) => [name, readFileSync(path.join(dir, name), 'utf8')]));
const replace = (dir, after = () => {}) =>
  replaceFiles(dir, Object.keys(OLD), async (fresh) => {
    write(fresh, NEW);
    after();
  });

/** As Windows does while a program has the file open. */
function hold(name, times) {
  vi.mocked(renameSync).mockImplementation((from, to) => {
    if (from.endsWith(name) && times-- > 0) throw Object.assign(new Error('busy'), { code: 'EBUSY' });
    return real.renameSync(from, to);
  });
}

test('a file that is held for a moment is waited for', async () => {
  const dir = scratch(OLD);
  hold('canvas.csv', 2);
  await replace(dir);
  expect(contents(dir)).toEqual(NEW);
});

test('a file that Excel holds is named, and the earlier run stays whole', async () => {
  const dir = scratch(OLD);
  hold('canvas.csv', Infinity);
  await expect(replace(dir)).rejects.toThrow(
    `"${path.join(dir, 'canvas.csv')}" could not be replaced: it is open in Excel`,
  );
  expect(contents(dir)).toEqual(OLD);
});

test('a failure in writing leaves the earlier run whole', async () => {
  const dir = scratch(OLD);
  const fill = () => {
    throw new Error('full');
  };
  await expect(replace(dir, fill)).rejects.toThrow('full');
  expect(contents(dir)).toEqual(OLD);
});

test("a running process's lock is kept, and a dead one's taken over", async () => {
  const lockedBy = (pid) =>
    withLockedFolder(scratch({ '.kata-lock': `${pid} ${hostname()}` }), async () => 'ran');
  await expect(lockedBy(process.ppid)).rejects.toThrow('Another run is using');
  expect(await lockedBy(2 ** 30)).toBe('ran');
});
