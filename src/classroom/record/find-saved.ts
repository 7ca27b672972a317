import type { AssignmentSpec } from '../course/read-course.ts';
import { foldTitle } from '../fold.ts';

/** What was saved for each assignment: under its name, or under one that the course no longer has, with the same katas. */
export function findSaved<T extends { name: string; katas: string[] }>(
  saved: readonly T[],
  specs: readonly AssignmentSpec[],
): Map<AssignmentSpec, T> {
  const found = new Map<AssignmentSpec, T>();
  const tests: ((spec: AssignmentSpec, one: T) => boolean)[] = [
    (spec, { name }) => foldTitle(name) === foldTitle(spec.name),
    (spec, { katas }) => katas.join() === spec.katas.join(),
    // Version 1 kept no katas, and cut a name at its #.
    (spec, { name, katas }) => katas.length === 0 && spec.name.startsWith(`${name} #`),
  ];
  for (const fits of tests) {
    const [open, free] = [specs.filter((spec) => !found.has(spec)), new Set(saved)];
    for (const taken of found.values()) free.delete(taken);
    for (const spec of open) {
      const [one, rival] = [...free].filter((other) => fits(spec, other));
      if (one && !rival && !open.some((other) => other !== spec && fits(other, one))) found.set(spec, one);
    }
  }
  return found;
}
