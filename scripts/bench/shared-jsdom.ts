// Stands in for jsdom under vmForks, whose own loader cannot load it. Node's loader can, and does so once for
// each worker, as with Vitest's jsdom environment.
import type * as jsdom from 'jsdom';

const require = process.getBuiltinModule('module').createRequire(import.meta.url);

export const { CookieJar, JSDOM, VirtualConsole } = require('jsdom') as typeof jsdom;
