import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { write } from '../../scratch.ts';

/** Makes `dir` a repository if it is none, and adds a commit for each time. */
export function commit(dir, commits) {
  const git = (env, ...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=A', '-c', 'user.email=a@example.com', '-c', 'commit.gpgSign=false', ...args],
      {
        cwd: dir,
        env: { ...process.env, ...env },
        stdio: 'pipe',
      },
    );
  mkdirSync(dir, { recursive: true });
  git({}, 'init');
  for (const [time, files] of Object.entries(commits)) {
    write(dir, files);
    git({}, 'add', '.');
    git({ GIT_COMMITTER_DATE: time }, 'commit', '-m', 'Work');
  }
}
