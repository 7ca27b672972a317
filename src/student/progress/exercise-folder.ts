import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';

/** Where the student works on `kata`. */
export function exerciseFolder(workspace: string, kata: Kata): string {
  return path.join(workspace, 'exercises', kata.id);
}
