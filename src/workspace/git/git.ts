import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { onExit } from 'signal-exit';
import { killTree, OWN_GROUP, reapOnExit } from '../../grading/engine/reaper.ts';
import { UsageError } from '../../text/usage-error.ts';

/** A git command failed. The message is git's own reason. */
export class GitFault extends Error {
  constructor(
    message: string,
    readonly exitCode?: number,
  ) {
    super(message);
  }
}

export type Git = (...args: string[]) => Promise<string>;

const MOST_OUTPUT = 64 * 1024 * 1024;

/** No prompt of any kind, and no transport that is a command. */
const QUIET = {
  GIT_TERMINAL_PROMPT: '0',
  GIT_ASKPASS: '',
  SSH_ASKPASS_REQUIRE: 'never',
  GCM_INTERACTIVE: 'never',
  GIT_ALLOW_PROTOCOL: 'https:http:ssh:git:file',
};

/** Set inside a hook, these would point git at the user's own repository. */
const UNSET = {
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_OBJECT_DIRECTORY: undefined,
  GIT_COMMON_DIR: undefined,
};

/** The user's own git, with their credentials, at work on the repository `gitDir` alone. */
export function gitIn(gitDir: string, seconds: number): Git {
  const settings = [
    `core.hooksPath=${gitDir}/no-hooks`,
    'core.fsmonitor=false',
    'core.symlinks=false',
    'core.longpaths=true',
    'core.quotePath=false',
    'core.protectNTFS=true',
    'core.protectHFS=true',
    'core.sparseCheckout=false',
    'log.showSignature=false',
    'gc.auto=0',
    'maintenance.auto=false',
  ];
  return (...args) =>
    run([`--git-dir=${gitDir}`, ...settings.flatMap((one) => ['-c', one]), ...args], seconds);
}

// execa ends git but not its helpers, and on Windows runs a missing git through cmd.exe, which hides that it is missing.
function run(args: string[], seconds: number): Promise<string> {
  // Without a terminal of its own, ssh cannot ask for a passphrase or about a new host.
  const child = spawn('git', args, {
    env: { ...process.env, ...UNSET, ...QUIET },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: OWN_GROUP,
    windowsHide: true,
  });
  // Ctrl+C does not reach it, and on Windows its helpers would outlive it.
  const forget = onExit(() => stop(child));
  // Asked to end, git takes its lock files with it.
  reapOnExit(child, 'TERM');
  let timer: NodeJS.Timeout;
  return new Promise<string>((resolve, reject) => {
    const giveUp = (why: string): void => {
      stop(child);
      reject(new GitFault(why));
    };
    timer = setTimeout(
      giveUp,
      seconds * 1000,
      `git took more than ${seconds} s; raise --timeout if the repository is large`,
    );
    let [output, errors] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      if (output.length > MOST_OUTPUT) giveUp('the repository lists too many files');
      else output += text;
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => (errors = (errors + text).slice(0, 4000)));
    child.on('error', (error) =>
      reject(new UsageError(`git could not be started (${error.message}). Install it, then try again.`)),
    );
    child.on('close', (code) =>
      code === 0 ? resolve(output) : reject(new GitFault(reason(errors), code ?? undefined)),
    );
  }).finally(() => {
    clearTimeout(timer);
    forget();
  });
}

function stop(child: ChildProcess): void {
  child.stdout?.destroy();
  child.stderr?.destroy();
  if (!OWN_GROUP && child.pid)
    spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'], { windowsHide: true });
  killTree(child, 'SIGTERM');
}

function reason(errors: string): string {
  const line =
    errors.split(/[\r\n]+/).find((one) => one.trim() && !/^(warning|hint):/i.test(one)) ??
    'git gave no reason';
  // An address may carry a token.
  return line
    .replace(/^(fatal|error|remote): /i, '')
    .replace(/\/\/[^/\s]*@/g, '//')
    .replace(/\.$/, '')
    .slice(0, 300);
}
