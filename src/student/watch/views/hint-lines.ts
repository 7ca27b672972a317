import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import { lessonLinks, plainHint } from '../../../text/lesson-links.ts';
import type { HintLadder } from '../../progress/hints.ts';

/** The hints given so far, with the newest standing out. `toLesson` says how to follow a link. */
export function hintLines(
  { check, given }: HintLadder,
  style: Style,
  toLesson = 'press t to read it',
): string[] {
  return given.flatMap((hint, index) =>
    paragraph(plainHint(hint), style, {
      indent: 2,
      aside: lessonLinks(hint).length > 0 ? toLesson : '',
      label: `Hint ${index + 1}/${check.hints.length}  `,
      paint: index === given.length - 1 ? style.colors.yellow : style.colors.dim,
    }),
  );
}
