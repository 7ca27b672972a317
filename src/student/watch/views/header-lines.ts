import path from 'node:path';
import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import type { ScreenState } from '../screen-state.ts';

type Header = Pick<ScreenState, 'kata' | 'stage' | 'brief' | 'graded' | 'session' | 'previewUrl'>;

/** The kata, its goal and the file to edit. */
export function headerLines(
  { kata, stage, brief, graded, session, previewUrl }: Header,
  style: Style,
): string[] {
  const { bold, cyan, dim } = style.colors;
  const found = graded && 'entry' in graded.work ? graded.work.entry : kata.lab ? '' : 'App.tsx';
  // In a whole app, finding the file is the task.
  const entry = (kata.draws ?? kata.app) ? '' : found;
  const row = (label: string, text = '', paint = String as Style['colors']['dim']): string[] =>
    text === '' ? [] : paragraph(text, style, { label: label.padEnd(6), paint });
  const title = kata.stages ? `${kata.title}, stage ${stage} of ${kata.stages.length}` : kata.title;
  return [
    ...paragraph(title, style, { paint: bold, aside: `${kata.track} · about ${kata.minutes} min` }),
    ...row('Goal', brief.goal),
    ...row('Stage', brief.goal && kata.stages?.[stage - 1]?.title),
    ...row('Edit', kata.pullRequest ? '' : path.join('exercises', kata.id, entry), cyan),
    ...row('Page', previewUrl, cyan),
    ...row('Note', session?.notice, dim),
  ];
}
