// Rewrites the list of what the machine's browser has and the emulator lacks. Run it on the oldest Node that we support.
import { writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { EMULATOR } from '../src/grading/browser/emulated/emulator.ts';
import { Network } from '../src/grading/browser/network/network.ts';
import { compileProgram } from '../src/grading/browser/program/compile-program.ts';
import { Output } from '../src/grading/browser/program/output.ts';
import { ORIGIN } from '../src/grading/browser/window/window.ts';
import { findBrowsers } from '../src/grading/engine/chromium/find-browser.ts';

const FILE = new URL('../src/grading/browser/emulated/lacked-names.json', import.meta.url);

/** Each global's own members, and the methods of what has no fixed name in code. */
const NAMES = `(() => {
  const namesIn = (one) => (one && one !== Object.prototype ? [...Object.getOwnPropertyNames(one), ...namesIn(Object.getPrototypeOf(one))] : []);
  const isMethod = (one, name) => (Object.hasOwn(one, name) ? typeof Object.getOwnPropertyDescriptor(one, name).value === 'function' : isMethod(Object.getPrototypeOf(one), name));
  const globals = 'window document navigator performance crypto screen CSS URL AbortSignal Response Object Promise Array Map Math RegExp Error Intl JSON Uint8Array'.split(' ');
  const classes = 'HTMLInputElement HTMLSelectElement HTMLDialogElement HTMLImageElement HTMLVideoElement HTMLCanvasElement SVGPathElement Range Selection PointerEvent Blob CSSStyleSheet Set Map Array String Date'.split(' ');
  const owners = [...classes.map((name) => globalThis[name]?.prototype), [].values()];
  return {
    ...Object.fromEntries(globals.map((name) => [name, namesIn(globalThis[name])])),
    '': owners.flatMap((owner) => namesIn(owner).filter((name) => isMethod(owner, name))),
  };
})()`;

type Names = Record<string, string[]>;

const browser = await chromium.launch({ executablePath: findBrowsers()[0] });
const tab = await browser.newPage();
await tab.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
await tab.goto(ORIGIN);
const real = await tab.evaluate<Names>(NAMES);
await browser.close();

// The emulator adds some things only for code that names them.
const source = {
  code: 'audio animationend',
  css: '',
  served: [],
  imports: [],
  packageFiles: {},
  react: '19' as const,
  layoutFile: '',
};
const ignore = (): void => {};
const page = await EMULATOR.openPage(
  { url: ORIGIN, storage: [] },
  {
    program: compileProgram(source),
    network: new Network({ receive: () => ignore }),
    output: new Output(0),
    random: Math.random,
    isSettled: () => true,
    describe: String,
    onError: ignore,
    onLoad: ignore,
    onObstacle: ignore,
  },
);
const emulated = page.realm.evaluate({ name: 'names.js', code: NAMES }) as Names;
page.close();

const lacked = Object.entries(real).map(([owner, names]) => {
  const missing = names.filter((name) => !emulated[owner]!.includes(name));
  const isTelling = (name: string): boolean =>
    !/^(on[a-z]+|[A-Z_\d]+_\w+|_.*|webkit.*|find|when)$/.test(name);
  return [owner, [...new Set(missing.filter(isTelling))].sort().join(' ')];
});
writeFileSync(
  FILE,
  `${JSON.stringify(Object.fromEntries(lacked.filter(([, names]) => names !== '')), null, 2)}\n`,
);
