import path from 'node:path';
import { briefUpTo, stagesText } from '../../grading/catalog/brief-stages.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { briefOf, paperText } from '../../grading/catalog/rules.ts';
import { readLesson } from '../progress/read-lesson.ts';
import { sharedRules } from '../progress/shared-rules.ts';
import { markdownHtml } from './markdown.ts';
import type { Papers } from './page-state.ts';

/** Gives what there is to read about a kata. The state is sent after every check, so it renders only what changed. */
export function papersHtml(workspace: string, mayReadAhead: boolean): (kata: Kata, stage: number) => Papers {
  const allRules = paperText(path.join(PACKAGE_ROOT, 'exercises', 'README.md'));
  let last: { from: string; papers: Papers } | undefined;
  return (kata, stage) => {
    const [brief, lesson] = [briefOf(kata), readLesson(workspace, kata)];
    const from = JSON.stringify([kata.id, stage, brief, lesson]);
    if (last?.from === from) return last.papers;
    const papers = {
      brief: markdownHtml(kata.stages ? briefUpTo(brief, stage) : brief),
      ahead: kata.stages && mayReadAhead ? markdownHtml(stagesText(brief, stage)) : '',
      sharedRules: markdownHtml(sharedRules(kata, allRules)),
      lesson: markdownHtml(lesson, { isLesson: true }),
    };
    last = { from, papers };
    return papers;
  };
}
