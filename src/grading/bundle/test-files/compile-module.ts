import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { BuildFailure, BuildOptions } from 'esbuild';
import { LRUCache } from 'lru-cache';
import { NOT_SUPPORTED, throwing } from '../../test-runner/refusals.ts';
import { PROJECT_FOLDER } from '../../test-runner/file-names.ts';
import type { TestSettings } from '../../test-runner/types.ts';
import { loaderOf } from '../modules/load-file.ts';
import { runEsbuild } from '../run-esbuild.ts';
import { hoistMocks, TOP_AWAIT } from './hoist-mocks.ts';
import { throughView } from './through-view.ts';

export interface Compiled {
  /** A function of `module`, `exports` and `require`. */
  code: string;
  map?: string;
  imports: string[];
  /** Where the script does not build. The column is from 1. */
  brokenAt?: { line: number; column: number };
}

/** `entry` is a test file or a setup file, and `helper` any other on the tests' side. */
type Role = 'entry' | 'helper' | 'work';

/** What a lab's settings change in how a script is compiled. */
export interface Dialect extends Pick<TestSettings, 'runner' | 'major' | 'jsx'> {
  define: Record<string, string>;
}

/** A test may spy on a module's exports, so they can be redefined, and every importer shares them. */
export function openExports(code: string): string {
  return code
    .replace(/\{ get: (all\[name\]|\(\) => from\[key\]),/g, '{ configurable: true, get: $1,')
    .replace(
      /^var __toESM = \(mod, isNodeMode, target\) =>/m,
      `$& mod && mod.__esModule && (!isNodeMode || "default" in mod) ? mod :`,
    );
}

/** Globals that the work could replace. A test reads them as members of the window, and so through its view. */
const OF_WINDOW =
  /\b((HTML|SVG)\w*Element|Node|Element|Storage|fetch|alert|confirm|prompt|console|getComputedStyle|(local|session)Storage)\b/g;

const REQUIRED = /(?<![\w$.])require\(\s*(?:\/\*.*?\*\/\s*)?("[^"\\\n]*")/gs;

const kept = new LRUCache<string, Promise<Compiled>>({ max: 500 });

export function moduleOf(body: string): Compiled {
  return { code: `function (module, exports, require) {${body}\n}`, imports: [] };
}

/** One script as a module of its own. A broken one throws when it is loaded, so it fails only the tests that use it. */
export function compileModule(file: string, text: string, role: Role, dialect: Dialect): Promise<Compiled> {
  const key = createHash('sha256')
    .update(`${JSON.stringify([role, file, dialect])}\0${text}`)
    .digest('hex');
  if (!kept.has(key)) {
    kept.set(key, compile(file, text, role, dialect));
    // A bundler that stalled may do better next time.
    kept.get(key)!.catch(() => kept.delete(key));
  }
  return kept.get(key)!;
}

async function compile(file: string, source: string, role: Role, dialect: Dialect): Promise<Compiled> {
  const { text, calls, named, waits } =
    role === 'work'
      ? { text: source, calls: [], named: [], waits: false }
      : hoistMocks(file, source, role === 'entry', dialect.major);
  const first = calls.map((name) => `${name}();`).join('');
  const parameters = 'module, exports, require, __filename, __dirname, __mocksReady';
  const place = `${PROJECT_FOLDER}/${file}`;
  const meta = { url: `file://${encodeURI(place)}`, filename: place, dirname: posix.dirname(place) };
  const globals = role === 'work' ? [] : (text.match(OF_WINDOW) ?? []);
  try {
    const options: BuildOptions = {
      stdin: {
        contents: text.replace(/^#!/, '//'),
        loader: loaderOf(file),
      },
      outfile: 'module.js',
      format: 'cjs',
      platform: 'neutral',
      jsx: dialect.jsx === 'classic' ? 'transform' : 'automatic',
      // A bundle may not assign to an import or a constant. Under Jest and Vitest, that fails only when the line runs.
      bundle: false,
      treeShaking: false,
      sourcemap: 'external',
      sourcesContent: false,
      supported: { 'dynamic-import': false, 'optional-chain': role === 'work' },
      define: {
        ...Object.fromEntries(globals.map((name) => [name, `globalThis.${name}`])),
        ...dialect.define,
        'import.meta': JSON.stringify(meta),
        'import.meta.env': 'process.env',
      },
      // In a block of its own, a module may declare a `__dirname`.
      banner: {
        js:
          role === 'entry' && waits
            ? `async function (${parameters}) {{${first} await __mocksReady();`
            : `function (${parameters}) {{${first}`,
      },
      footer: { js: '}}' },
    };
    const { outputFiles } = await runEsbuild(options, () => text.length);
    const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
    const imports = Array.from(
      output('.js').matchAll(REQUIRED),
      ([, quoted]) => JSON.parse(quoted!) as string,
    );
    // Babel's exports can be assigned to.
    const code = openExports(output('.js'))
      .replace(
        'get: () => from[key],',
        dialect.runner === 'jest'
          ? '$& set: (value) => __defProp(to, key, { value, writable: true }),'
          : '$&',
      )
      .replaceAll(...TOP_AWAIT)
      .replaceAll(
        'Promise.resolve().then(() => __toESM(require(',
        '__mocksReady(  ).then( () => __toESM(require(',
      );
    return {
      // Only in brackets is a function with no name a script.
      code: role === 'work' ? code : throughView(`(${code})`, true).slice(1, -1),
      map: output('.map'),
      imports: [...new Set([...imports, ...named])],
    };
  } catch (error) {
    const [problem] = (error as Partial<BuildFailure>).errors ?? [];
    if (!problem) throw error;
    const refusal = problem.text.startsWith('Top-level await') ? 'unsupported' : undefined;
    const why = refusal ? `Top-level await outside a test file ${NOT_SUPPORTED}` : problem.text;
    const { line = 1, column = 0 } = problem.location ?? {};
    return {
      ...moduleOf(throwing('SyntaxError', `${file}, line ${line}: ${why}`, refusal)),
      brokenAt: { line, column: column + 1 },
    };
  }
}
