import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../catalog/catalog.ts';
import { COMMENTS_FILE, type WrittenReview } from './comments.ts';
import { readComments } from './read-comments.ts';

/** The review in `solutions/<id>/`, if it is there. */
export function referenceReview({ paths }: Kata): WrittenReview | undefined {
  const file = path.join(paths.solution, COMMENTS_FILE);
  return existsSync(file) ? readComments(readFileSync(file)) : undefined;
}
