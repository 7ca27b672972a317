import { readFileSync } from 'node:fs';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import type { Basis, Input } from './basis.ts';
import { cachedFile } from './cache.ts';
import { InputStates } from './input-states.ts';

/** A build's first line holds its facts, and what it was made from. Our pins do not hold a package's own dependencies still. */
type Header<Facts> = Facts & { inputs: Input[]; digest: string };

export type CachedBuild<Facts> = Header<Facts> & { file: string };

const digestOf = (inputs: Input[]): string => new InputStates(PACKAGE_ROOT).digest(inputs);

/** A build of packages, which is made again only when something that it rests on has changed. */
export async function cachedBuild<Facts>(
  name: string,
  build: () => Promise<{ code: string; basis: Basis; facts: Facts }>,
): Promise<CachedBuild<Facts>> {
  const headerOf = (file: string): Header<Facts> => {
    const bytes = readFileSync(file);
    return JSON.parse(bytes.toString('utf8', '//'.length, bytes.indexOf('\n'))) as Header<Facts>;
  };
  const make = async (): Promise<string> => {
    const { code, basis, facts } = await build();
    const inputs = [...basis.inputs];
    return `//${JSON.stringify({ ...facts, inputs, digest: digestOf(inputs) })}\n${code}`;
  };
  const file = await cachedFile(name, make, (kept) => {
    const { inputs, digest } = headerOf(kept);
    return digestOf(inputs) !== digest;
  });
  return { file, ...headerOf(file) };
}
