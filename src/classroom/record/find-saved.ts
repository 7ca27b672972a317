import type { Task } from '../course/read-course.ts';
import { foldTitle } from '../fold.ts';

/** What was saved for each assignment: under its name, or under one that the course no longer has, with the same katas. */
export function findSaved<T extends { name: string; katas: string[] }>(
  saved: readonly T[],
  tasks: readonly Task[],
): Map<Task, T> {
  const found = new Map<Task, T>();
  const tests: ((task: Task, one: T) => boolean)[] = [
    (task, { name }) => foldTitle(name) === foldTitle(task.name),
    (task, { katas }) => katas.join() === task.katas.join(),
    // Version 1 kept no katas, and cut a name at its #.
    (task, { name, katas }) => katas.length === 0 && task.name.startsWith(`${name} #`),
  ];
  for (const fits of tests) {
    const [open, free] = [tasks.filter((task) => !found.has(task)), new Set(saved)];
    for (const taken of found.values()) free.delete(taken);
    for (const task of open) {
      const [one, rival] = [...free].filter((other) => fits(task, other));
      if (one && !rival && !open.some((other) => other !== task && fits(other, one))) found.set(task, one);
    }
  }
  return found;
}
