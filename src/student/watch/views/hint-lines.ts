import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import type { HintLadder } from '../../progress/hints.ts';

/** The hints given so far, with the newest standing out. */
export function hintLines({ check, given }: HintLadder, style: Style): string[] {
  return given.flatMap((hint, index) =>
    paragraph(hint, style, {
      indent: 2,
      label: `Hint ${index + 1}/${check.hints.length}  `,
      paint: index === given.length - 1 ? style.colors.yellow : style.colors.dim,
    }),
  );
}
