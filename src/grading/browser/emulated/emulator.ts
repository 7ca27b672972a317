import type { Driver } from '../driver.ts';
import { START_TIME } from '../window/clock.ts';
import { tamperedPart } from '../window/tampering.ts';
import { ORIGIN } from '../window/window.ts';
import { EmulatedPage } from './emulated-page.ts';
import { emulatedRealm } from './emulated-realm.ts';
import { watchRejections } from './rejections.ts';

/** The quick judge: jsdom, with imitations of what it lacks. */
export const EMULATOR: Driver = {
  openPage: async ({ url, storage }, options) =>
    new EmulatedPage(
      {
        history: { entries: [{ url, state: null, documentId: 0 }], index: 0 },
        now: START_TIME,
        localStorage: storage,
        sessionStorage: [],
      },
      options,
    ),
  openRealm: async (url, options) => emulatedRealm(url, undefined, options),
  watchRejections,
  // jsdom's functions are made outside the page.
  tamperedPart: (window) =>
    tamperedPart(window, emulatedRealm(ORIGIN).window, (member) => member instanceof Function),
};
