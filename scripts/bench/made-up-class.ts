import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readSamples } from '../../src/authoring/verify/read-samples.ts';
import type { Kata } from '../../src/grading/catalog/catalog.ts';
import type { Work } from '../../src/grading/intake/work.ts';
import { createRandom } from '../../src/grading/kit/random.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';

/** Of every ten pieces of work, five are right, three wrong and two untouched. */
export const MIX = [
  'right',
  'wrong',
  'right',
  'untouched',
  'right',
  'wrong',
  'right',
  'untouched',
  'right',
  'wrong',
] as const;

/** Writes a class drawn from the katas' samples, and gives the students' folder names. */
export async function writeClass(dir: string, size: number, katas: readonly Kata[]): Promise<string[]> {
  const students = studentNames(size);
  for (const [place, kata] of katas.entries()) {
    const { reference, right, wrong, starter } = await readSamples(kata, DEFAULT_LIMITS);
    const kinds = {
      right: [reference, ...right.values()],
      wrong: wrong.map(({ work }) => work),
      untouched: [starter],
    };
    const random = createRandom(kata.id);
    for (const [index, student] of students.entries()) {
      writeWork(path.join(dir, student, kata.id), random.pick(kinds[MIX[(index + place) % MIX.length]!]));
    }
  }
  return students;
}

export function studentNames(size: number): string[] {
  return Array.from({ length: size }, (_, index) => `student-${String(index + 1).padStart(3, '0')}`);
}

export function writeWork(dir: string, work: Work): void {
  if ('refusal' in work) throw new Error(work.refusal.message);
  for (const [name, bytes] of work.files) {
    mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    writeFileSync(path.join(dir, name), bytes);
  }
}
