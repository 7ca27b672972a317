import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { paperText } from '../../grading/catalog/rules.ts';
import { exerciseFolder } from './exercise-folder.ts';
import { isPack } from './pack-brief.ts';

export const NO_LESSONS_IN_INTERVIEW = 'This is an interview pack, so it has no lessons.';

/** Empty where there is none. The workspace's copy comes first, since a teacher may have edited it. */
export function readLesson(workspace: string, kata: Kata): string {
  if (isPack(workspace)) return '';
  return paperText(path.join(exerciseFolder(workspace, kata), 'LESSON.md'), kata.paths.lesson);
}
