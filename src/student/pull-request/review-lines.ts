import type { KataResult } from '../../grading/results/schema.ts';
import { remarks } from '../../reports/terminal/explain-failure.ts';
import { paragraph } from '../../reports/terminal/paragraph.ts';
import type { Style } from '../../reports/terminal/style.ts';
import { counted } from '../../reports/wording.ts';

export const NO_REVIEW_HINTS =
  'A review has no hints. Read the pull request in the preview, and comment on its lines.';

/** What the watch screen says of a review, in place of a verdict and checks. `opening` says how to open the preview. */
export function reviewLines(result: KataResult, opening: string, style: Style): string[] {
  const { bold, green, yellow } = style.colors;
  const left = result.checks[0]?.message;
  const saved = `${counted(result.review?.comments.length ?? 0, 'comment')} saved.`;
  return [
    ...paragraph(left ? saved : `The review is finished: ${saved}`, style, {
      paint: (line) => bold((left ? yellow : green)(line)),
    }),
    ...paragraph(`${opening} to read the pull request and comment on its lines.`, style),
    ...(left && !result.untouched ? paragraph(left, style) : []),
    ...(result.notes ? ['', ...remarks(result, style).split('\n')] : []),
  ];
}
