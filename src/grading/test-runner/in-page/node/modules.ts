import { NODE_PACKAGES } from '../../tool-names.ts';
import type { Host, Link, TestProgram } from '../../types.ts';
import { isProbed, unsupported } from '../unsupported.ts';
import { readOnlyFs } from './fs.ts';
import { immediates, messageChannel, silentChannel, WEB } from './globals.ts';

const { setTimeout, clearTimeout, setInterval, clearInterval, crypto, performance } = globalThis;
const randomUUID = crypto.randomUUID?.bind(crypto);

/** What a page can have of one of Node's modules. Asking for more is refused by name. */
export function nodeModule(
  name: string,
  program: TestProgram,
  host: Host,
  load: (link: Link) => unknown,
): unknown {
  const [base = '', part] = name.split('/');
  const standIn = (): Record<string, unknown> =>
    Object.hasOwn(NODE_PACKAGES, base) ? (load(`package:${NODE_PACKAGES[base]}`) as never) : {};
  if (name === 'process') return process;
  if (/^(assert|events|stream|path)$/.test(name) || name === 'path/posix') return standIn();
  if (name === 'assert/strict') return standIn().strict;
  const fs = (): ReturnType<typeof readOnlyFs> =>
    readOnlyFs(program.disk ?? {}, () => load(`package:${NODE_PACKAGES.path}`) as never);
  const own: Record<string, () => object> = {
    buffer: () => ({ Blob, File }),
    crypto: () => ({ randomUUID, webcrypto: crypto, getRandomValues: crypto.getRandomValues.bind(crypto) }),
    fs,
    'fs/promises': () => fs().promises,
    os: () => ({ EOL: '\n', platform: () => 'linux', release: () => '' }),
    perf_hooks: () => ({ performance }),
    querystring: () => ({
      parse: (text: string) => Object.fromEntries(new URLSearchParams(text)),
      stringify: (fields: Record<string, string>) =>
        String(new URLSearchParams(fields)).replaceAll('+', '%20'),
    }),
    timers: () => ({ setTimeout, clearTimeout, setInterval, clearInterval, ...immediates(host.post) }),
    'timers/promises': () => ({
      setTimeout: (ms: number, value: unknown) => new Promise((done) => setTimeout(done, ms, value)),
    }),
    tty: () => ({ isatty: () => false }),
    url: () => ({
      URL,
      URLSearchParams,
      fileURLToPath: (url: string | URL) => decodeURIComponent(new URL(url).pathname),
      pathToFileURL: (path: string) => new URL(`file://${encodeURI(path)}`),
    }),
    util: () => ({
      TextEncoder: WEB.TextEncoder,
      TextDecoder: WEB.TextDecoder,
      stripVTControlCharacters: String,
    }),
    worker_threads: () => ({ MessageChannel: messageChannel(host.post), BroadcastChannel: silentChannel() }),
  };
  const members = { __esModule: true, ...(Object.hasOwn(own, name) && own[name]!()) };
  // The package is loaded only for what the page has not.
  const module: object = new Proxy(members, {
    get(_, key): unknown {
      if (key in members || typeof key === 'symbol') return Reflect.get(members, key);
      if (key === 'default') return module;
      if (isProbed(key)) return undefined;
      return (part === undefined ? standIn()[key] : undefined) ?? refusedLater(`Node's ${name}.${key}`);
    },
  });
  return module;
}

/** A package often takes a member of Node's as it loads, and never calls it. */
function refusedLater(what: string): unknown {
  return function refused(): never {
    unsupported(what);
  };
}
