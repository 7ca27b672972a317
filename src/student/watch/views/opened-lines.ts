import { stagesText } from '../../../grading/catalog/brief-stages.ts';
import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import { stageNews } from '../../progress/in-stages.ts';
import type { ScreenState } from '../screen-state.ts';
import { markdownLines } from './markdown-lines.ts';

/** The news that a stage has passed, and the rules that this opens. */
export function openedLines(
  { kata, stage, brief }: Pick<ScreenState, 'kata' | 'stage' | 'brief'>,
  passed: number,
  style: Style,
): string[] {
  const { bold, green } = style.colors;
  return [
    ...paragraph(stageNews(kata, stage), style, { paint: (line) => bold(green(line)) }),
    ...paragraph('Go on in the same files. The earlier checks keep running.', style),
    '',
    ...markdownLines(stagesText(brief.markdown, passed, stage), style),
  ];
}
