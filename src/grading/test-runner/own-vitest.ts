import type { TestSettings } from './types.ts';

/** The defaults of the Vitest and the jsdom that this package pins. */
export const OWN_VITEST = {
  runner: 'vitest',
  major: 4,
  jsdom: 29,
  environment: 'jsdom',
  url: 'http://localhost:3000/',
  setup: [],
  serializers: [],
  globals: true,
  values: {},
  env: { MODE: 'test', BASE_URL: '/', VITEST: 'true', TEST: 'true' },
  envPrefixes: ['VITE_'],
  resets: [],
  timeoutMs: 5000,
  hookTimeoutMs: 10_000,
  retries: 0,
  fakeTimers: {},
  snapshotFormat: {},
  mapper: [],
  modulePaths: [],
  css: false,
  scopesClasses: true,
  jsx: 'automatic',
} satisfies TestSettings;
