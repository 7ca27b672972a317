import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { isMedia } from '../../intake/file-names.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { throwing } from '../../test-runner/refusals.ts';
import type { TestSettings } from '../../test-runner/types.ts';
import { type Builder, bundleWork } from '../bundle-work.ts';
import { isSheet, type Query } from '../modules/load-file.ts';
import { svgModule } from '../modules/svg-module.ts';
import { type Compiled, compileModule, moduleOf } from './compile-module.ts';

const quoted = (text: string): string => JSON.stringify(text);
const withDefault = (value: string): Compiled =>
  moduleOf(`module.exports = { __esModule: true, default: ${value} };`);
/** Vite puts a smaller picture into its address. */
const LARGEST_INLINED = 4096;

/** What a test gets for a file that is no script: as Create React App's Jest gives it, or as Vitest does. */
export async function assetModule(
  file: string,
  query: Query,
  work: ReadyWork,
  settings: TestSettings,
  builder: Builder,
): Promise<Compiled> {
  const text = isMedia(file) ? '' : textAt(work.files, file);
  const isJest = settings.runner === 'jest';
  const address = quoted(isJest ? posix.basename(file) : `/${file}`);
  if (query === '?raw') return withDefault(quoted(text));
  if (query === '?url') return withDefault(address);
  if (file.endsWith('.snap')) return moduleOf(text);
  if (/\.json$/i.test(file)) return moduleOf(`module.exports = JSON.parse(${quoted(text)});`);
  if (isSheet(file))
    return query === '?inline'
      ? withDefault(quoted(settings.css ? text : ''))
      : sheetModule(file, work, settings, builder);
  if (!/\.svg$/i.test(file)) return moduleOf(`module.exports = ${address};`);
  if (isJest) {
    const component = `require('react').forwardRef((props, ref) => require('react').createElement('svg', { ...props, ref }, ${address}))`;
    return {
      ...moduleOf(
        `module.exports = { __esModule: true, default: ${address}, ReactComponent: ${component} };`,
      ),
      imports: ['react'],
    };
  }
  const isInlined = settings.major >= 3 && text.length < LARGEST_INLINED;
  const source = svgModule(
    file,
    text,
    isInlined ? `data:image/svg+xml,${encodeURIComponent(text)}` : `/${file}`,
    query === '?react',
  );
  const { map: _map, ...compiled } = await compileModule('svg.js', source, 'work', {
    runner: 'vitest',
    major: settings.major,
    jsx: 'automatic',
    define: {},
  });
  return compiled;
}

async function sheetModule(
  file: string,
  work: ReadyWork,
  settings: TestSettings,
  builder: Builder,
): Promise<Compiled> {
  const isModule = /\.module\.\w+$/i.test(file);
  const hash = createHash(settings.major < 2 ? 'md5' : 'sha1')
    .update(file)
    .digest('hex')
    .slice(0, 6);
  const scoped = (name: string): string => (settings.scopesClasses ? `_${name}_${hash}` : name);
  if (!settings.css) {
    const name = quoted(scoped('@')).replace('@', '" + name + "');
    return isModule
      ? withDefault(`new Proxy({}, { get: (_, name) => (typeof name === 'string' ? ${name} : undefined) })`)
      : moduleOf('');
  }

  // It is built as a project's is, under a name by which the bundler's own class names can be told.
  const renamed = isModule ? file.replace(/[^/]*(?=\.module\.\w+$)/i, 'kataScoped') : file;
  const entry = 'the-style-sheet.js';
  const source = isModule
    ? `export * from ${quoted(`./${renamed}`)}; export { default } from ${quoted(`./${renamed}`)};`
    : `import ${quoted(`./${file}`)};`;
  const files = new Map([...work.files, [renamed, work.files.get(file)!], [entry, Buffer.from(source)]]);
  const bundle = await bundleWork(
    { ...work, files, entry, project: { ...work.project, main: undefined } },
    builder,
  );
  if ('status' in bundle) return moduleOf(throwing('Error', bundle.message.replaceAll(renamed, file)));
  const named = (built: string): string =>
    built.replace(/\bkataScoped_([\w-]+)/g, (_, name: string) => scoped(name));
  return moduleOf(
    `document.head.appendChild(document.createElement('style')).textContent = ${quoted(named(bundle.css))};${named(bundle.code)}`,
  );
}
