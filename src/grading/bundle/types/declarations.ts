import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import type { Basis } from '../basis.ts';
import { cachedFile } from '../cache.ts';
import { ALLOWED_PACKAGES } from '../packages/allowed.ts';
import { type Installed, installedFrom, ownPackage } from '../packages/installed.ts';

/** Icon sets declare more than this, which would take most of a worker's memory. They go without types. */
const MOST_BYTES = 2_200_000;
const DECLARATION = /\.d\.[cm]?ts$|(^|\/)package\.json$/;
const LIBRARY = /^lib\/lib\.(es\w+|dom|decorators)\./;

/** The cached declarations of the compiler's libraries, React, and those of these packages that are allowed. */
export function declarationFiles(imported: readonly string[], basis?: Basis): Promise<string[]> {
  const found = new Map<string, Installed>();
  const add = (from: Installed | undefined, name: string): void => {
    for (const spelling of [name, `@types/${name}`]) {
      const folder = from?.dir ?? PACKAGE_ROOT;
      basis?.addImport(spelling, folder);
      const one = installedFrom(folder, spelling);
      if (!one || found.has(spelling)) continue;
      found.set(spelling, one);
      for (const needed of Object.keys(Object(one.manifest.dependencies))) add(one, needed);
    }
  };
  for (const name of ['react', ...imported.toSorted()]) {
    if (ALLOWED_PACKAGES.includes(name)) add(undefined, name);
    else if (name.startsWith('@radix-ui/')) add(ownPackage('radix-ui'), name);
  }
  const compiler = ownPackage('typescript-5');
  if (!compiler) throw new Error('The package typescript-5 is not installed. Run: npm install');
  return Promise.all([
    fileOf(compiler, LIBRARY, Infinity),
    ...Array.from(found.values(), (one) => fileOf(one, DECLARATION, MOST_BYTES)),
  ]);
}

function fileOf(
  { installedAs, version, dir }: Installed,
  wanted: RegExp,
  mostBytes: number,
): Promise<string> {
  return cachedFile(`types-${installedAs.replace('/', '+')}-${version}.json`, async () => {
    const names = namesIn(dir).filter((name) => wanted.test(name));
    // A package may declare all once for each kind of module, and the compiler reads only one of those.
    const distinct = new Map(names.map((name) => [name.replace(/\.d\.[cm]ts$/, '.d.ts'), name]));
    const bytes = [...distinct.values()].reduce((sum, name) => sum + statSync(path.join(dir, name)).size, 0);
    const folder = `/node_modules/${installedAs}/`;
    const files = (bytes > mostBytes ? [] : names).map((name) => [
      folder + name,
      readFileSync(path.join(dir, name), 'utf8'),
    ]);
    return JSON.stringify({ folder, files: Object.fromEntries(files) });
  });
}

/** A package's own files, with forward slashes. Links are not followed. */
function namesIn(dir: string): string[] {
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isFile()) return entry.name;
    if (!entry.isDirectory() || entry.name === 'node_modules') return [];
    return namesIn(path.join(dir, entry.name)).map((name) => `${entry.name}/${name}`);
  });
}
