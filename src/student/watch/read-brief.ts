import path from 'node:path';
import { briefUpTo } from '../../grading/catalog/brief-stages.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { paperText } from '../../grading/catalog/rules.ts';
import { readLesson } from '../progress/read-lesson.ts';
import { sharedRules } from '../progress/shared-rules.ts';
import { firstParagraph } from './views/markdown-lines.ts';

export interface Brief {
  goal: string;
  /** The kata's brief up to its last opened stage, then the shared rules that hold for it. */
  markdown: string;
  /** The same with every stage. */
  whole: string;
  /** Empty where there is none. */
  lesson: string;
}

export function readBrief(workspace: string, kata: Kata, stage = 1): Brief {
  const own = paperText(kata.paths.brief, path.join(workspace, 'exercises', kata.id, 'README.md'));
  const shared = sharedRules(kata, paperText(path.join(workspace, 'exercises', 'README.md')));
  const missing = `The brief is missing. Restore exercises/${kata.id}/README.md.`;
  const whole = `${own || missing}\n\n${shared}`;
  const markdown = own && kata.stages ? `${briefUpTo(own, stage)}\n\n${shared}` : whole;
  return { goal: firstParagraph(own), markdown, whole, lesson: readLesson(workspace, kata) };
}
