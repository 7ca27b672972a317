import type { Kata } from '../../catalog/catalog.ts';
import type { ReadyWork } from '../../intake/work.ts';
import type { Basis } from '../basis.ts';
import type { TypeJob } from './type-job.ts';

/** The compiler's job, where a check of this kata asks for it. Other katas never load or build the compiler. */
export async function typesFor(
  { checks }: Kata,
  work: ReadyWork,
  basis?: Basis,
): Promise<TypeJob | undefined> {
  return checks.some(({ compiles }) => compiles)
    ? (await import('./prepare-types.ts')).prepareTypes(work, {}, basis)
    : undefined;
}
