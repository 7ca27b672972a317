import { type ChildProcess, spawn } from 'node:child_process';
import { chownSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { onExit } from 'signal-exit';
import { type Usage, usageOf } from '../../bundle/usage.ts';
import { killTree, OWN_GROUP, reapOnExit } from '../reaper.ts';
import { onChildPid } from '../sandbox.ts';
import { DevTools } from './devtools.ts';
import { browserFlags } from './flags.ts';

/** A way to start a browser with a boundary around its pages. */
export interface BrowserLaunch {
  program: string;
  /** bubblewrap's path. With it, the browser's own sandbox is off. */
  bwrap?: string;
  /** Root may start it as the user "nobody", which keeps its own sandbox on. */
  asNobody?: boolean;
  isHeaded: boolean;
}

const NOBODY = 65534;
const INFO_FD = 5;
const HELPERS_MS = 2000;
/** Its helpers may hold their files, or write more, for a moment after it has ended. */
const REMOVAL = { recursive: true, force: true, maxRetries: 8 };
/** What a browser and the scripts that start one need. `/usr/local` and `/usr/src` may hold solutions. */
const SYSTEM =
  `/bin /lib /lib64 /usr/bin /usr/lib /usr/lib64 /usr/share /nix/store /etc/alternatives /etc/chromium.d
  /etc/fonts /etc/ld.so.cache /var/cache/fontconfig`.split(/\s+/);
/** All that it gets of the environment. */
const PASSED_ON =
  /^(PATH|SystemRoot|SystemDrive|windir|(LOCAL)?APPDATA|USERPROFILE|ProgramData|ProgramFiles.*|TE?MP|TMPDIR)$/i;
const FOR_A_WINDOW = /^((WAYLAND_)?DISPLAY|XAUTHORITY|XDG_RUNTIME_DIR|HOME)$/;

/** One browser, with a new profile. */
export class BrowserProcess {
  readonly devTools: DevTools;
  /** Settles once it has ended, and its profile is gone. */
  readonly closed: Promise<void>;
  readonly #child: ChildProcess;
  #errors = '';
  /** The first process inside bubblewrap. */
  #innerPid: number | undefined;
  #processes: { id: number; type: string }[] = [];

  constructor({ program, bwrap, asNobody, isHeaded }: BrowserLaunch, memoryMb: number) {
    const home = bwrap ? '/tmp' : mkdtempSync(path.join(tmpdir(), 'kata-browser-'));
    if (asNobody) chownSync(home, NOBODY, NOBODY);
    const flags = browserFlags(path.join(home, 'profile'), memoryMb, isHeaded);
    const env = Object.entries(process.env).filter(
      ([name]) => PASSED_ON.test(name) || (isHeaded && FOR_A_WINDOW.test(name)),
    );
    const child = spawn(
      bwrap ?? program,
      bwrap ? [...bwrapArguments(program, isHeaded), '--no-sandbox', ...flags] : flags,
      {
        env: {
          HOME: home,
          ...Object.fromEntries(env),
          ...(process.platform === 'linux' && { TMPDIR: home }),
        },
        stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe', ...(bwrap ? (['pipe'] as const) : [])],
        cwd: home,
        detached: OWN_GROUP,
        ...(asNobody && { uid: NOBODY, gid: NOBODY }),
      },
    );
    this.#child = child;
    reapOnExit(child);
    const [, , errors, input, output, info] = child.stdio as unknown as [
      null,
      null,
      Readable,
      Writable,
      Readable,
      Readable?,
    ];
    onChildPid(info, (pid) => (this.#innerPid = pid));
    errors.on('data', (text: Buffer) => (this.#errors = (this.#errors + text.toString()).slice(-4000)));
    this.devTools = new DevTools(input, output);
    const forget = onExit(() => {
      killTree(child);
      if (!bwrap) rmSync(home, REMOVAL);
    });
    this.closed = new Promise((resolve) => {
      child.once('exit', resolve).once('error', (error) => resolve((this.#errors += error.message)));
    }).then(async () => {
      // Its helpers share this pipe, and end when they find that it has gone.
      await finished(errors, { signal: AbortSignal.timeout(HELPERS_MS) }).catch(() => {});
      for (const pipe of child.stdio) pipe?.destroy();
      if (!bwrap) await rm(home, REMOVAL).catch(() => {});
      forget();
    });
  }

  /** The line of its output that best tells why it ended. */
  get lastWords(): string {
    const lines = this.#errors.trim().split(/\r?\n/);
    const line =
      lines.find((one) => /FATAL|sandbox|bwrap:|X server|not allowed|disallowed/i.test(one)) ?? lines.at(-1)!;
    return line.replace(/^\[.*?\] /, '').slice(0, 200);
  }

  /** The memory of all that pages can fill, and the processor time of the pages alone. */
  async usage(): Promise<Usage> {
    const listing = this.#listProcesses().catch(() => {});
    // A browser that has stopped would never answer, so this goes by the last list.
    if (this.#processes.length === 0) await listing;
    // Inside bubblewrap, processes have numbers of their own.
    const folder = this.#innerPid === undefined ? undefined : `/proc/${this.#innerPid}/root/proc`;
    const usages = await Promise.all(this.#processes.map(({ id }) => usageOf(id, folder)));
    const ofPages = usages.filter((_, index) => this.#processes[index]!.type === 'renderer');
    return {
      bytes: usages.reduce((sum, usage) => sum + (usage?.bytes ?? 0), 0),
      cpuSeconds: ofPages.reduce((sum, usage) => sum + (usage?.cpuSeconds ?? 0), 0),
    };
  }

  kill(): void {
    const { exitCode, signalCode } = this.#child;
    if (this.#innerPid === undefined || exitCode !== null || signalCode !== null)
      return killTree(this.#child);
    try {
      // That ends all the others, and bubblewrap waits for them.
      process.kill(this.#innerPid, 'SIGKILL');
    } catch {
      killTree(this.#child);
    }
    this.#innerPid = undefined;
  }

  async #listProcesses(): Promise<void> {
    const { processInfo } = await this.devTools.send('SystemInfo.getProcessInfo');
    this.#processes = processInfo.filter(({ type }) => /^(browser|renderer|GPU)$/.test(type));
  }
}

/** No network, no other process, and a disk that holds the system's programs and an empty /tmp. */
function bwrapArguments(program: string, isHeaded: boolean): string[] {
  const real = realpathSync(program);
  const screen = isHeaded ? ['/tmp/.X11-unix', process.env['XAUTHORITY'] ?? []].flat() : [];
  return [
    ...'--unshare-all --die-with-parent --new-session --cap-drop ALL --proc /proc --dev /dev --tmpfs /tmp'.split(
      ' ',
    ),
    ...[...SYSTEM, path.dirname(real), ...screen].flatMap((folder) => ['--ro-bind-try', folder, folder]),
    ...`--info-fd ${INFO_FD} --chdir /tmp`.split(' '),
    real,
  ];
}
