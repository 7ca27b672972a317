import path from 'node:path';
import { withoutArchive } from '../../grading/intake/file-names.ts';
import { counted } from '../../reports/wording.ts';
import { UsageError } from '../../text/usage-error.ts';

/** A different name for each hand-in: those given, or else its zip's or folder's. */
export function candidateNames(sources: readonly string[], given: readonly string[] = []): string[] {
  const own = (source: string): string => withoutArchive(path.basename(path.resolve(source)));
  if (sources.length === 1) return [given.at(-1) ?? own(sources[0]!)];
  if (given.length > 0 && given.length !== sources.length) {
    throw new UsageError(
      `There are ${sources.length} hand-ins and ${counted(given.length, 'name')}. Give one --name for each, in their order, or none.`,
    );
  }
  // Every candidate's zip has this name, so the folder that it was put in says more.
  const names = sources.map(
    (source, index) =>
      given[index] ?? (own(source) === 'hand-in' ? own(path.dirname(path.resolve(source))) : own(source)),
  );
  const used = new Set<string>();
  return names.map((name) => {
    let unique = name;
    for (let count = 2; used.has(unique); count++) unique = `${name} (${count})`;
    used.add(unique);
    return unique;
  });
}
