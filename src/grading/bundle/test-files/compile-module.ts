import { createHash } from 'node:crypto';
import type { BuildFailure, BuildOptions } from 'esbuild';
import { LRUCache } from 'lru-cache';
import { NOT_SUPPORTED, throwing } from '../../test-runner/refusals.ts';
import { loaderOf } from '../modules/load-file.ts';
import { runEsbuild } from '../run-esbuild.ts';
import { hoistMocks } from './hoist-mocks.ts';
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

/** A test may spy on a module's exports, so they can be redefined, and every importer shares them. */
const OPEN_EXPORTS: [RegExp, string][] = [
  [/\{ get: (all\[name\]|\(\) => from\[key\]),/g, '{ configurable: true, get: $1,'],
  [/^var __toESM = \(mod, isNodeMode, target\) =>/m, '$& mod?.__esModule ? mod :'],
];

/** Globals that the work could replace. A test reads them as members of the window, and so through its view. */
const OF_WINDOW =
  /\b((HTML|SVG)\w*Element|Node|Element|Storage|fetch|alert|confirm|prompt|console|getComputedStyle|(local|session)Storage)\b/g;

const kept = new LRUCache<string, Promise<Compiled>>({ max: 500 });

export function moduleOf(body: string): Compiled {
  return { code: `function (module, exports, require) {${body}\n}`, imports: [] };
}

/** One script as a module of its own. A broken one throws when it is loaded, so it fails only the tests that use it. */
export function compileModule(file: string, text: string, role: Role): Promise<Compiled> {
  const key = createHash('sha256').update(`${role} ${file}\0${text}`).digest('hex');
  if (!kept.has(key)) {
    kept.set(key, compile(file, text, role));
    // A bundler that stalled may do better next time.
    kept.get(key)!.catch(() => kept.delete(key));
  }
  return kept.get(key)!;
}

async function compile(file: string, source: string, role: Role): Promise<Compiled> {
  const { text, calls, named, waits } =
    role === 'work' ? { text: source, calls: [], named: [], waits: false } : hoistMocks(file, source);
  const first = calls.map((name) => `${name}();`).join('');
  const parameters = 'module, exports, require';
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
      jsx: 'automatic',
      external: ['*'],
      treeShaking: false,
      sourcemap: 'external',
      sourcesContent: false,
      supported: { 'dynamic-import': false, 'optional-chain': role === 'work' },
      define: {
        ...Object.fromEntries(globals.map((name) => [name, `globalThis.${name}`])),
        'import.meta.env': 'process.env',
        'import.meta.url': 'location.href',
      },
      banner: {
        js:
          role === 'entry' && waits
            ? `async function (${parameters}, __mocksReady) {${first} await __mocksReady();`
            : `function (${parameters}) {${first}`,
      },
      footer: { js: '}' },
    };
    const { outputFiles, metafile } = await runEsbuild(options, () => text.length);
    const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
    const imports = Object.values(metafile.outputs).flatMap((one) => one.imports.map(({ path }) => path));
    const code = OPEN_EXPORTS.reduce((js, [find, replace]) => js.replace(find, replace), output('.js'));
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
    const why = refusal ? `Top-level await ${NOT_SUPPORTED}` : problem.text;
    const { line = 1, column = 0 } = problem.location ?? {};
    return {
      ...moduleOf(throwing('SyntaxError', `${file}, line ${line}: ${why}`, refusal)),
      brokenAt: { line, column: column + 1 },
    };
  }
}
