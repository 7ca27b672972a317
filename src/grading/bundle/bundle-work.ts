import type { BuildFailure, Message } from 'esbuild';
import type { ReadyWork } from '../intake/work.ts';
import type { Stop } from '../results/kata-result.ts';
import { locate } from './locate.ts';
import { BundlerLost, runEsbuild } from './run-esbuild.ts';
import { workPlugin } from './work-plugin.ts';

export interface Bundle {
  code: string;
  css: string;
  /** The source map of `code`, as JSON. */
  map: string;
  /** The packages that it imports. */
  imports: string[];
}

const VITE_ENV = { DEV: true, PROD: false, SSR: false, MODE: 'development', BASE_URL: '/' };

/** One script from one submission, or why it does not build. `esm` is for a real browser. */
export async function bundleWork(work: ReadyWork, format: 'cjs' | 'esm' = 'cjs'): Promise<Bundle | Stop> {
  try {
    const { outputFiles, metafile } = await runEsbuild({
      entryPoints: { work: 'entry' },
      outdir: 'out',
      format,
      platform: 'browser',
      jsx: 'automatic',
      sourcemap: 'external',
      sourcesContent: format === 'esm',
      define: {
        'process.env.NODE_ENV': '"development"',
        'import.meta.env': JSON.stringify(VITE_ENV),
        ...(format === 'cjs' && { 'import.meta.url': 'location.href' }),
      },
      supported: format === 'cjs' ? { 'dynamic-import': false, nesting: false, hashbang: false } : {},
      plugins: [workPlugin(work)],
    });
    const output = (ending: string): string =>
      outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    const imports = Object.entries(metafile.outputs)
      .filter(([name]) => name.endsWith('.js'))
      .flatMap(([, script]) => script.imports.map(({ path }) => path));
    return {
      code: output('.js').replace(/^#!/, '//'),
      css: output('.css'),
      map: output('.js.map'),
      imports: [...new Set(imports)],
    };
  } catch (error) {
    if (error instanceof BundlerLost) {
      return {
        status: 'invalid',
        message:
          'The code is too deeply nested or too tangled to build. Look for a generated file among those that it imports.',
      };
    }
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    return refusal(work, first);
  }
}

async function refusal(work: ReadyWork, { text, location, pluginName }: Message): Promise<Stop> {
  const place =
    location &&
    // esbuild counts columns in bytes.
    (await locate(
      work.files,
      location.file,
      location.line,
      Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1,
    ));
  const where = place ? `${place.file}, line ${place.line}: ` : '';
  const reason = pluginName ? text : `${inPlainWords(text)}. Mend that, and the checks can run.`;
  return { status: 'invalid', message: where + reason, ...(place && { location: place }) };
}

function inPlainWords(text: string): string {
  if (text.startsWith('Top-level await')) return '"await" can only be used inside an async function here';
  if (text.startsWith('Could not resolve'))
    return 'An import path cannot be worked out as the code runs; write it out in full';
  return text.replaceAll('"work:', '"');
}
