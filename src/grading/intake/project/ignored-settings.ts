import type { Files } from '../work.ts';
import { at, type Config, type Data, fieldsOf } from './config-data.ts';
import { fileIn, textAt } from './paths.ts';

/** Vite's plugins whose work the grader does, or that change nothing on the page. */
const UNDERSTOOD =
  /^(vite|vitest|node:.*|path|url|fs|dotenv|tailwindcss|autoprefixer|@tailwindcss\/.*|@vitejs\/plugin-(react.*|basic-ssl|legacy)|vite-(ts|js)config-paths|@rolldown\/plugin-babel|babel-plugin-react-compiler|vite-plugin-(babel|svgr|eslint.*|checker|pwa|compression|mkcert)|rollup-plugin-visualizer|lovable-tagger)(\/|$)/;
const VITE_OPTIONS = ['server.proxy', 'css.modules', 'esbuild', 'resolve.extensions'];
const NEVER_RUN = /^(\.babelrc|(babel|webpack|craco)\.config\.\w+|config-overrides\.js)$/i;
const USUAL_POSTCSS =
  /^(tailwindcss|autoprefixer|@tailwindcss\/.*|postcss-(import|nested|nesting|preset-env))(\/|$)/;

export interface BuildSettings {
  viteFile: string | undefined;
  vite: Config | undefined;
  postcssFile: string | undefined;
  postcss: Config | undefined;
  manifest: Data;
  /** Whether they turn React Compiler on. */
  isCompiled: boolean;
}

/** Each part of a project's settings that the grader does not follow, and that could change how the app behaves. */
export function ignoredSettings(files: Files, root: string, settings: BuildSettings): string[] {
  const { viteFile, vite, postcssFile, postcss, manifest, isCompiled } = settings;
  const ignored: string[] = [];
  if (vite) {
    const has = (option: string): boolean => {
      const keys = option.split('.');
      return fieldsOf(at(vite.data, ...keys.slice(0, -1))).has(keys.at(-1)!);
    };
    const aliases = at(vite.data, 'resolve', 'alias');
    const parts = [
      ...vite.imports.filter((name) => !UNDERSTOOD.test(name)).map((name) => `"${name}"`),
      ...VITE_OPTIONS.filter(has),
      ...(has('base') && !['/', './', ''].includes(at(vite.data, 'base') as string) ? ['base'] : []),
      ...(has('resolve.alias') && hasGaps(aliases) ? ['a part of resolve.alias'] : []),
      ...(hasGaps(at(vite.data, 'define') ?? null) ? ['a part of define'] : []),
      ...(vite.data instanceof Map ? [] : ['all that only running it would tell']),
    ];
    if (parts.length > 0) ignored.push(`${parts.join(', ')} in ${viteFile}`);
  }
  const plugins = [...fieldsOf(at(postcss?.data, 'plugins')).keys(), ...(postcss?.imports ?? [])];
  const unusual = plugins.filter((name) => !USUAL_POSTCSS.test(name));
  if (unusual.length > 0) ignored.push(`${unusual.map((name) => `"${name}"`).join(', ')} in ${postcssFile}`);
  if (at(manifest, 'proxy') !== undefined) ignored.push(`proxy in ${root}package.json`);
  const tsconfig = fileIn(files, root, /^[tj]sconfig\.json$/i);
  if (textAt(files, tsconfig).includes('"jsxImportSource"')) ignored.push(`jsxImportSource in ${tsconfig}`);
  const neverRun = fileIn(files, root, NEVER_RUN);
  const scripts = [
    neverRun && isCompiled ? `all but React Compiler in ${neverRun}` : neverRun,
    fileIn(files, `${root}src/`, /^setupProxy\.js$/),
  ];
  return [...ignored, ...scripts.filter((file) => file !== undefined)];
}

function hasGaps(data: Data): boolean {
  if (data instanceof Map) return [...data.values()].some(hasGaps);
  return Array.isArray(data) ? data.some(hasGaps) : data === undefined;
}
