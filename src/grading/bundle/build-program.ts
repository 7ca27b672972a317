import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { ProgramSource } from '../browser/program/compile-program.ts';
import { isMedia } from '../intake/file-names.ts';
import type { ReadyWork } from '../intake/work.ts';
import type { Stop } from '../results/kata-result.ts';
import { type Builder, type Bundle, bundleWork } from './bundle-work.ts';
import { cachedFile } from './cache.ts';
import { servedFiles } from './modules/served-files.ts';
import { bundleShared, UnusablePackage } from './packages/bundle-shared.ts';
import { chooseReact } from './packages/choose-react.ts';
import { ownPackage, Packages } from './packages/installed.ts';

export interface BuiltProgram extends Pick<Bundle, 'map' | 'notes' | 'packages'> {
  source: ProgramSource;
}

/** Everything that a page needs to run one submission, or why it cannot be run. */
export async function buildProgram(work: ReadyWork, builder: Builder): Promise<BuiltProgram | Stop> {
  const bundle = await bundleWork(work, builder);
  if ('status' in bundle) return bundle;
  const { map, notes, packages, ...rest } = bundle;
  const chosen = chooseReact(work.project, new Packages(builder.workspace, builder.basis));
  const router = rest.imports.some((name) => name.startsWith('react-router')) ? ['react-router'] : [];
  const served = Array.from(servedFiles(work), ([address, { type, bytes }]) => ({
    address,
    type,
    text: isMedia(address) ? '' : new TextDecoder().decode(bytes),
  }));
  try {
    return {
      map,
      notes: [...chosen.notes, ...notes],
      packages,
      source: {
        ...rest,
        served,
        react: chosen.react,
        layoutFile: await layoutFile(),
        packageFiles: await bundleShared([...rest.imports, ...router], builder.basis, chosen.copies),
      },
    };
  } catch (error) {
    if (error instanceof UnusablePackage) return { status: 'invalid', message: error.message };
    throw error;
  }
}

/** A worker can read nothing outside the cache. */
export function layoutFile(): Promise<string> {
  return cachedFile('layout.wasm', () =>
    readFile(path.join(ownPackage('taffy-layout')!.dir, 'pkg', 'taffy_wasm_bg.wasm')),
  );
}
