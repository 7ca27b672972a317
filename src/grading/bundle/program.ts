import type { ProgramSource } from '../browser/program/program.ts';
import type { ReadyWork } from '../intake/work.ts';
import type { Stop } from '../results/kata-result.ts';
import { bundlePackages, UnusablePackage } from './bundle-packages.ts';
import { bundleWork } from './bundle-work.ts';

export interface BuiltProgram {
  source: ProgramSource;
  map: string;
}

/** Everything that a page needs to run one submission, or why it cannot be run. */
export async function buildProgram(work: ReadyWork): Promise<BuiltProgram | Stop> {
  const bundle = await bundleWork(work);
  if ('status' in bundle) return bundle;
  const { map, ...rest } = bundle;
  const router = rest.imports.some((name) => name.startsWith('react-router')) ? ['react-router'] : [];
  try {
    return { map, source: { ...rest, packageFiles: await bundlePackages([...rest.imports, ...router]) } };
  } catch (error) {
    if (error instanceof UnusablePackage) return { status: 'invalid', message: error.message };
    throw error;
  }
}
