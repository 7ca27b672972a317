import { MSW } from '../file-names.ts';
import type { Tool } from '../tool-names.ts';
import type { Host, Link, TestProgram } from '../types.ts';
import { esModule } from './es-module.ts';
import { nock } from './nock.ts';
import { WEB } from './node/globals.ts';
import { nodeModule } from './node/modules.ts';
import type { Servers } from './servers.ts';
import { isPromise } from './steps.ts';
import { refusingOthers } from './unsupported.ts';

/** The modules that the runner supplies. Each is started when a file first imports it, as it would be. */
export function toolLoader(
  program: TestProgram,
  host: Host,
  servers: Servers,
): (tool: Tool, load: (link: Link) => unknown) => unknown {
  const { fetch, Request, Response, Headers } = WEB;
  let loadedMsw: typeof import('./msw.ts') | undefined;
  const msw = (): typeof import('./msw.ts') =>
    (loadedMsw ??= host.loadOwn(MSW, { ...WEB, console: host.libraryConsole }) as never);
  let hasPolyfill = false;
  const fetchModule = (): object => {
    hasPolyfill = true;
    const polyfill = (...args: Parameters<typeof fetch>): Promise<Response> => fetch(...args);
    return Object.assign(polyfill, {
      default: polyfill,
      fetch: polyfill,
      Request,
      Response,
      Headers,
      FormData,
    });
  };
  const loaders: Record<Exclude<Tool, `node:${string}` | 'tests'>, () => unknown> = {
    msw: () => refusingOthers('msw', esModule(msw().api)),
    'msw-node': () => esModule({ setupServer: servers.setupWith(msw().respond) }),
    // Until its version 14, nock heard a polyfill's requests, but not those of Node's own fetch.
    nock: () => nock(servers, () => hasPolyfill || (program.settings.nock ?? 14) >= 14),
    fetch: fetchModule,
    'fetch-polyfill'() {
      if (!('fetch' in globalThis)) Object.assign(globalThis, { fetch, Request, Response, Headers });
      return fetchModule();
    },
    dotenv() {
      const config = (): object => ({
        parsed: Object.assign(process.env, { ...program.dotenv, ...process.env }),
      });
      config();
      return { config };
    },
    'web-vitals': () => new Proxy({}, { get: (_, name) => (name === 'then' ? undefined : () => {}) }),
    'jest-helpers': () => JEST_HELPERS,
    nothing: () => ({}),
  };
  return (tool, load) =>
    tool.startsWith('node:')
      ? nodeModule(tool.slice('node:'.length), program, host, load)
      : loaders[tool as keyof typeof loaders]();
}

const JEST_HELPERS = refusingOthers('jest-util', {
  __esModule: true,
  ErrorWithStack: class extends Error {},
  formatStackTrace: () => '',
  formatExecError: (error: Error) => error.message,
  separateMessageFromStack: (stack: string) => ({ message: stack, stack: '' }),
  isPromise,
  pluralize: (word: string, count: number) => `${count} ${word}${count === 1 ? '' : 's'}`,
  setGlobal: (owner: object, key: string, value: unknown) => void Reflect.set(owner, key, value),
  protectProperties() {},
});
