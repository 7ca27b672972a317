import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { write } from '../../scratch.ts';

/** Runs git in `dir`, as if at `time`. */
export function gitAt(dir, time, ...args) {
  return execFileSync(
    'git',
    ['-c', 'user.name=A', '-c', 'user.email=a@example.com', '-c', 'commit.gpgSign=false', ...args],
    { cwd: dir, env: { ...process.env, GIT_COMMITTER_DATE: time, GIT_AUTHOR_DATE: time }, stdio: 'pipe' },
  );
}

/** Makes `dir` a repository if it is none, and adds a commit for each time. */
export function commit(dir, commits) {
  mkdirSync(dir, { recursive: true });
  gitAt(dir, undefined, 'init');
  for (const [time, files] of Object.entries(commits)) {
    write(dir, files);
    gitAt(dir, time, 'add', '--force', '.');
    gitAt(dir, time, 'commit', '-m', 'Work');
  }
}
