import path from 'node:path';
import type { Patch } from './patch.ts';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';

const own = (file: string): string =>
  `require(${JSON.stringify(path.join(PACKAGE_ROOT, 'src/grading/bundle/patches/in-jsdom', file)).replaceAll('$', '$$$$')})`;

/** How the pages' jsdom differs from the package. */
export const JSDOM: Patch[] = [
  {
    file: 'jsdom/lib/jsdom/living/css/helpers/computed-style.js',
    reason: 'The kit has its own cascade, and a worker may not read the default style sheet.',
    find: /fs\.readFileSync\([^;]*;/g,
    count: 1,
    replace: '"";',
  },
  {
    file: 'jsdom/lib/jsdom/living/xhr/XMLHttpRequest-impl.js',
    reason: "The kit has its own XMLHttpRequest, and a worker may not look for the file that jsdom's runs.",
    find: /require\.resolve\(.*\)/g,
    count: 1,
    replace: '""',
  },
  {
    file: 'jsdom/lib/jsdom/living/nodes/HTMLFrameElement-impl.js',
    reason: "A frame would be a second window, with none of the page's limits.",
    find: 'function loadFrame(frame, attaching) {',
    count: 1,
    replace: '$& return;',
  },
  {
    file: 'jsdom/lib/jsdom/browser/Window.js',
    reason:
      'Tests that were written for an older jsdom replace `location`. Every other window locks it again.',
    find: 'location: { configurable: false },',
    count: 1,
    replace: '',
  },
  {
    file: 'jsdom/lib/jsdom/utils.js',
    reason: 'Members are copied from frozen prototypes, and the copies must stay open to change.',
    find: 'Object.getOwnPropertyDescriptor(source, keys[i])',
    count: 1,
    replace: '{ ...$&, configurable: true }',
  },
  {
    file: 'jsdom/lib/jsdom/living/interfaces.js',
    reason: 'Loads a rarely used class only when a page needs it. Without this, grading takes 3% longer.',
    find: /^ {2}((?:HTML\w+Element|SVG\w+|CSS\w*Rule|Device\w+|FileReader|DOMParser|XMLSerializer|XMLHttp\w+|WebSocket)): (require\(.*?\)),?$/gm,
    count: 115,
    replace: '  get $1() { return $2; },',
  },
  {
    file: 'jsdom/lib/jsdom/living/interfaces.js',
    reason:
      "Makes a window's classes on first use. jsdom's own loop cannot run once a worker's classes are frozen.",
    find: /for \(const generatedInterface of [^}]*\}/g,
    count: 1,
    replace: `${own('lazy-interfaces.ts')}.installLazily(window, generatedInterfaces, globalNames);`,
  },
  {
    file: 'jsdom/lib/jsdom/living/nodes/Document-impl.js',
    reason:
      "jsdom's quick selector engine cannot run in a worker. With only its other one, grading takes 29% longer.",
    find: '  _getDOMSelector() {',
    count: 1,
    replace: `#quick;
      $& return this.#quick ??= new (${own('quick-selector.ts')}.QuickSelector)(() => this.#getEngine(), domSymbolTree); }
      #getEngine() {`,
  },
  {
    file: 'jsdom/lib/generated/idl/CSSStyleProperties.js',
    reason: 'Shares the style accessors between windows. Without this, grading takes 10% longer.',
    find: /^ {4}get cssFloat\(\) \{[^]*?^ {2}\}\n {2}Object\.defineProperties\(CSSStyleProperties\.prototype, \{[^]*?(?=\[Symbol\.toStringTag\])/gm,
    count: 1,
    replace: `}
      ${own('style-properties.ts')}.addStyleProperties(CSSStyleProperties.prototype, Impl.implementation.prototype, implSymbol);
      Object.defineProperties(CSSStyleProperties.prototype, {`,
  },
];
