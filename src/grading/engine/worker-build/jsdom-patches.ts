import path from 'node:path';
import type { Patch } from '../../bundle/patches.ts';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';

const own = (file: string): string =>
  `require(${JSON.stringify(path.join(PACKAGE_ROOT, 'src/grading/engine/worker', file)).replaceAll('$', '$$$$')})`;

/** How the worker's jsdom differs from the package. None of it changes what a kata can see. */
export const JSDOM_PATCHES: Patch[] = [
  // The kit has its own cascade and XMLHttpRequest, so jsdom's need not read their files.
  { file: 'living/css/helpers/computed-style.js', find: /fs\.readFileSync\([^;]*;/g, replace: '"";' },
  { file: 'living/xhr/XMLHttpRequest-impl.js', find: /require\.resolve\(.*\)/g, replace: '""' },
  // A frame would be a second window, with none of the page's limits.
  {
    file: 'living/nodes/HTMLFrameElement-impl.js',
    find: 'function loadFrame(frame, attaching) {',
    replace: '$& return;',
  },
  // Members are copied from frozen prototypes, and the copies must stay open to change.
  {
    file: 'jsdom/utils.js',
    find: 'Object.getOwnPropertyDescriptor(source, keys[i])',
    replace: '{ ...$&, configurable: true }',
  },

  // Making a window's classes was half the cost of a check, and a page uses few of them.
  {
    file: 'living/interfaces.js',
    find: /^ {2}((?:HTML\w+Element|SVG\w+|CSS\w*Rule|Device\w+|FileReader|DOMParser|XMLSerializer|XMLHttp\w+|WebSocket)): (require\(.*?\)),?$/gm,
    replace: '  get $1() { return $2; },',
  },
  {
    file: 'living/interfaces.js',
    find: /for \(const generatedInterface of [^}]*\}/g,
    replace: `${own('lazy-interfaces.ts')}.installLazily(window, generatedInterfaces, globalNames);`,
  },
  {
    file: 'living/nodes/Element-impl.js',
    find: '  matches(selectors) {',
    replace: `$& const test = ${own('simple-selectors.ts')}.simpleTest(selectors); if (test) return test(this);`,
  },
  {
    file: 'living/nodes/Element-impl.js',
    find: '  closest(selectors) {',
    replace: `$& const test = ${own('simple-selectors.ts')}.simpleTest(selectors);
      if (test) { let at = this; while (at && !test(at)) at = at.parentElement; return at; }`,
  },
  {
    file: 'living/nodes/ParentNode-impl.js',
    find: 'const domSelector = this._ownerDocument._getDOMSelector();\n    const nodes =',
    replace: `const test = ${own('simple-selectors.ts')}.simpleTest(selectors);
      const filter = (node) => node !== this && node.nodeType === 1 && test(node);
      if (test) return NodeList.createImpl(this._globalObject, [], { nodes: domSymbolTree.treeToArray(this, { filter }) });
      $&`,
  },
  {
    file: 'idl/CSSStyleProperties.js',
    find: /^ {4}get cssFloat\(\) \{[^]*?^ {2}\}\n {2}Object\.defineProperties\(CSSStyleProperties\.prototype, \{[^]*?(?=\[Symbol\.toStringTag\])/gm,
    replace: `}
      ${own('style-properties.ts')}.addStyleProperties(CSSStyleProperties.prototype, Impl.implementation.prototype, implSymbol);
      Object.defineProperties(CSSStyleProperties.prototype, {`,
  },
];
