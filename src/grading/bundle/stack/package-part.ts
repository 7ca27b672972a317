// A lab's packages run a file at a time, as under Jest: so there is one copy of each, and a mock can stand for any.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import type { Link, PackagePart } from '../../test-runner/types.ts';
import { Basis, fileOnDisk } from '../basis.ts';
import { type CachedBuild, cachedBuild } from '../cached-build.ts';
import type { Installed } from '../packages/installed.ts';
import { runEsbuild } from '../run-esbuild.ts';
import { compilePackageFiles, PACKAGE_BUILD } from './compile-package-files.ts';
import type { LabPackages } from './lab-packages.ts';
import { packageBorders } from './package-borders.ts';

interface Facts extends Pick<PackagePart, 'entry'> {
  /** What its files import from outside it. */
  links: Link[];
}

type BuiltPart = CachedBuild<Facts>;

const IS_CODE = /\.([cm]?jsx?|json)$/;

const parts = new Map<string, Promise<BuiltPart>>();

/** Compiles one import of a package and all that it leads to, once. It rejects where that cannot be built. */
export function packagePart(
  installed: Installed,
  subpath: string,
  packages: LabPackages,
): Promise<BuiltPart> {
  const { root, names } = packages.stack;
  const key = JSON.stringify([
    path.relative(PACKAGE_ROOT, installed.dir),
    subpath,
    root && path.basename(root),
    root && names,
  ]);
  if (!parts.has(key)) {
    const name = `part-${createHash('sha256').update(key).digest('hex').slice(0, 20)}.js`;
    parts.set(
      key,
      cachedBuild(name, () => build(installed, subpath, packages)),
    );
    parts.get(key)!.catch(() => parts.delete(key));
  }
  return parts.get(key)!;
}

async function build(
  installed: Installed,
  subpath: string,
  packages: LabPackages,
): Promise<{ code: string; basis: Basis; facts: Facts }> {
  const outward = new Map<string, Record<string, Link>>();
  const { metafile } = await runEsbuild({
    ...PACKAGE_BUILD,
    entryPoints: { part: 'entry' },
    plugins: [packageBorders(installed, subpath, packages, outward)],
  });

  const files = Object.keys(metafile.inputs).filter(
    (name) => !name.startsWith('(disabled):') && IS_CODE.test(name),
  );
  const places = files.map((name) => fileOnDisk(PACKAGE_ROOT, name)!);
  if (!places.every((file) => packages.holds(file) || packages.use.packages.holds(file)))
    throw Object.assign(new Error(), { errors: [{ text: 'it leads to a file that is in no package' }] });
  const compiled = await compilePackageFiles(places);
  const isCode = new Set(files);
  const rows = files.map((name, at) => {
    const inner = metafile.inputs[name]!.imports.filter(({ external }) => !external).map(
      ({ path: target, original }) => [
        original ?? target,
        isCode.has(target) ? `inner:${target}` : 'tool:nothing',
      ],
    );
    const links = JSON.stringify({ ...Object.fromEntries(inner), ...outward.get(places[at]!) });
    return `${JSON.stringify(name)}: [${links}, function (module, exports, require) {${compiled[at]}\n}]`;
  });

  // A stack never changes.
  const basis = new Basis();
  if (!packages.holds(installed.dir)) basis.addBuild(metafile);
  const facts: Facts = {
    entry: Object.values(metafile.outputs).find(({ entryPoint }) => entryPoint)!.entryPoint!,
    links: [...new Set([...outward.values()].flatMap((links) => Object.values(links)))],
  };
  return { code: `({${rows.join(',\n')}})`, basis, facts };
}
