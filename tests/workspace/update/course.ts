import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import { update } from '../../../src/cli/commands/update.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { copyOf, fileMap } from '../../../src/workspace/file-set.ts';
import { studentPapers } from '../../../src/workspace/papers.ts';
import { untar } from '../../../src/workspace/tarball.ts';
import { workspaceFiles } from '../../../src/workspace/workspace-files.ts';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { scratch } from '../../scratch.ts';

const catalog = loadCatalog(PACKAGE_ROOT);
const own = (name) => copyOf(path.join(PACKAGE_ROOT, name), name);

/** A workspace with real katas and next to no harness, which is quick to make. `changed` goes into its package. */
export async function workspace(ids, changed = {}, more = []) {
  const harness = [
    ...['package.json', 'templates/workspace', 'templates/ci', 'exercises/README.md', ...more].flatMap(own),
    ...ids.flatMap((id) => [...own(`graders/${id}`), ...own(`exercises/${id}/README.md`)]),
    ...Object.entries(changed),
  ];
  const katas = catalog.filter(({ id }) => ids.includes(id));
  const files = [...(await workspaceFiles(katas, harness)), ...studentPapers(fileMap(harness), ids)];
  return scratch(Object.fromEntries(files));
}

/** What `kata update` prints. */
export async function updated(dir, flags) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await update(dir, flags);
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

export const text = (dir, name) => readFileSync(path.join(dir, name), 'utf8');

export const carried = (dir) => untar(readFileSync(path.join(dir, 'vendor/react-katas.tgz')));

export function snapshot(dir) {
  return Object.fromEntries(
    readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => path.join(parentPath, name))
      .map((file) => [path.relative(dir, file).replaceAll(path.sep, '/'), readFileSync(file)]),
  );
}

export function git(cwd, ...args) {
  const who = [
    'user.name=test',
    'user.email=test@example.invalid',
    'commit.gpgsign=false',
    'pull.rebase=false',
  ];
  return execFileSync('git', [...who.flatMap((one) => ['-c', one]), ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

export function commit(dir) {
  git(dir, 'init');
  git(dir, 'add', '--all');
  git(dir, 'commit', '-m', `Work in ${path.basename(dir)}`);
}
