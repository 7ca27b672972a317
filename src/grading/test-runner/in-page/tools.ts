import * as dom from '@testing-library/dom';
import type { Tool } from '../tool-names.ts';
import { MSW } from '../file-names.ts';
import type { Host, TestSettings } from '../types.ts';
import { expect } from './expect.ts';
import { esModule } from './module-registry.ts';
import { sealMembers } from './pin-exports.ts';
import type { Servers } from './servers.ts';
import { refusingOthers } from './unsupported.ts';

interface Parts {
  settings: TestSettings;
  host: Host;
  servers: Servers;
  /** Adds a hook for every test of the file. */
  afterEach: (run: () => void) => void;
}

// A failure tells of the page in a few words of its own, and printing it for each try of a findBy is slow.
dom.configure({
  getElementError: (message) =>
    Object.assign(new Error(message ?? ''), { name: 'TestingLibraryElementError' }),
});

/** The packages that the runner supplies. Each is started when a file first imports it, as it would be. */
export function toolLoader({ settings, host, servers, afterEach }: Parts): (tool: Tool) => unknown {
  const { fetch, Request, Response, Headers, TextEncoder, TextDecoder } = globalThis;
  // Started now, so that it holds React's own `act` whatever the work does to React.
  const react = require('@testing-library/react/pure') as typeof import('@testing-library/react/pure');
  // Every root, the work's too, shares the `render` that it calls.
  const { createRoot } = require('react-dom/client') as typeof import('react-dom/client');
  sealMembers(Object.getPrototypeOf(createRoot(new DocumentFragment())));
  const matchers = (): object => require('@testing-library/jest-dom/matchers');
  const msw = (): typeof import('./msw.ts') => host.loadShared(MSW) as never;
  const loaders: Record<Tool, () => unknown> = {
    tests: () => ({}),
    dom: () => dom,
    react() {
      if (settings.globals) {
        Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
        afterEach(react.cleanup);
      }
      return react;
    },
    'jest-dom': () => expect.extend(matchers() as never),
    'jest-dom-matchers': () => esModule({ ...matchers(), default: matchers() }),
    'user-event': () =>
      settings.userEvent === 13 ? require('user-event-13') : require('@testing-library/user-event'),
    msw: () => refusingOthers('msw', esModule(msw().api)),
    'msw-node': () => esModule({ setupServer: servers.setupWith(msw().respond) }),
    fetch() {
      const polyfill = (...args: Parameters<typeof fetch>): Promise<Response> => fetch(...args);
      return Object.assign(polyfill, { default: polyfill, fetch: polyfill, Request, Response, Headers });
    },
    util: () => refusingOthers("Node's util", esModule({ TextEncoder, TextDecoder })),
    buffer: () => refusingOthers("Node's buffer", esModule({ Blob, File })),
    nothing: () => ({}),
  };
  return (tool) => loaders[tool]();
}
