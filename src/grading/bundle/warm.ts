import { ALLOWED_PACKAGES, SHARED_PACKAGES } from './packages/allowed.ts';
import { bundleShared, UnusablePackage } from './packages/bundle-shared.ts';
import { ownPackage } from './packages/installed.ts';
import { layoutFile } from './build-program.ts';
import { toolFile } from './styles/bundle-tool.ts';
import { runnerFiles } from './test-files/bundle-runner.ts';
import { declarationFiles } from './types/declarations.ts';
import { compilerFile } from './types/prepare-types.ts';

/** Builds what is otherwise built when some work first needs it. */
export async function warmBundles(): Promise<void> {
  await Promise.all([
    layoutFile(),
    runnerFiles(),
    compilerFile(),
    declarationFiles(ALLOWED_PACKAGES),
    ...(['sass', 'tailwind-3', 'tailwind-4', 'react-compiler'] as const).map(toolFile),
  ]);
  for (const specifier of SHARED_PACKAGES.flatMap(partsOf)) {
    await bundleShared([specifier]).catch((error: unknown) => {
      if (!(error instanceof UnusablePackage)) throw error;
    });
  }
}

/** A package, and the subpaths that it exports by name. */
function partsOf(name: string): string[] {
  const subpaths = Object.keys(Object(ownPackage(name)?.manifest.exports)).filter((key) =>
    /^\.\/[\w/-]+$/.test(key),
  );
  return [name, ...subpaths.map((subpath) => name + subpath.slice(1))];
}
