import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { removeTree } from '../../disk/files.ts';
import { slashPath } from '../../disk/slash-path.ts';
import { isScript } from '../../grading/intake/file-names.ts';
import { UsageError } from '../../text/usage-error.ts';

/** Whether git would have any rule for the files directly in `dir`. Without one, git need not be installed. */
export function hasIgnoreRules(dir: string): boolean {
  return having('.git', dir).length + having('.gitignore', dir).length > 0;
}

/**
 * The files under `dir` that git ignores. Outside a repository, as in a downloaded zip, the `.gitignore` files still
 * count. A rule that ignores all of `dir` does not: it was named on purpose, and a solution often is ignored so.
 */
export function gitIgnored(dir: string): string[] {
  const above = foldersUpFrom(dir);
  const [repository] = having('.git', dir);
  const top = repository ?? having('.gitignore', dir).at(-1) ?? dir;
  const empty = mkdtempSync(path.join(tmpdir(), 'react-katas-git-'));
  try {
    git(dir, ['init', '--quiet', '--bare', '--template=', empty]);
    const alone = (folder: string): string[] => [`--git-dir=${empty}`, `--work-tree=${folder}`];
    const wanted = above
      .slice(0, above.indexOf(top))
      .map((folder) => `--exclude=!/${slashPath(top, folder).replace(/[\\*?[ ]/g, '\\$&')}/`);
    const ways = [
      [...(repository ? [] : alone(top)), 'ls-files', ...wanted],
      [...alone(dir), 'ls-files'],
    ].map((way) => [...way, '-z', '--others', '--exclude-standard']);
    const way = ways.find((one) => git(dir, [...one, '--cached', '--exclude=node_modules']).some(isScript));
    return way ? git(dir, [...way, '--ignored']) : [];
  } finally {
    removeTree(empty);
  }
}

function having(name: string, dir: string): string[] {
  return foldersUpFrom(dir).filter((folder) => existsSync(path.join(folder, name)));
}

function foldersUpFrom(dir: string): string[] {
  return dir === path.dirname(dir) ? [dir] : [dir, ...foldersUpFrom(path.dirname(dir))];
}

/** Listing files runs no hook or filter. A repository's config could still name a monitor, or a place to fetch from. */
function git(cwd: string, args: string[]): string[] {
  // Set inside a hook, these would point git at another repository.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)$/.test(name),
  );
  // It starts elsewhere, since Windows looks for a program in the current folder first.
  const { status, stdout, stderr, error } = spawnSync('git', ['-C', cwd, '-c', 'core.fsmonitor=', ...args], {
    cwd: tmpdir(),
    env: { ...Object.fromEntries(own), GIT_ALLOW_PROTOCOL: 'none' },
    encoding: 'utf8',
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (status === 0) return stdout.normalize('NFC').split('\0').filter(Boolean);
  throw new UsageError(
    `git could not tell which files of "${cwd}" it ignores, so nothing was imported. ` +
      (error
        ? `Install git (${error.message}), then try again.`
        : `Mend this, then try again:\n${stderr.trim()}`),
  );
}
