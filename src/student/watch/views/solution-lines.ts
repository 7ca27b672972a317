import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Paint, Style } from '../../../reports/terminal/style.ts';
import type { Solution } from '../../progress/read-solution.ts';
import { markdownLines } from './markdown-lines.ts';

/** The reference, its walkthrough, and how the student's work differs from it. */
export function solutionLines({ files, walkthrough, diffs }: Solution, style: Style): string[] {
  if (files.length === 0) return markdownLines(walkthrough, style);
  const { bold, green, red, dim } = style.colors;
  const heading = (text: string): string[] => [...paragraph(text, style, { paint: bold }), ''];
  const paints: Record<string, Paint> = { '+': green, '-': red, '@': dim };
  const diffLine = (line: string): string[] => paragraph(line, style, { paint: paints[line.charAt(0)] });
  return [
    ...files.flatMap(({ name, text }) => [
      ...heading(`The reference: ${name}`),
      ...paragraph(text.trimEnd(), style),
      '',
    ]),
    ...(walkthrough ? [...markdownLines(walkthrough, style), ''] : []),
    ...diffs.flatMap(({ name, lines }) => [
      ...heading(`From your work (-) to the reference (+): ${name}`),
      ...lines.flatMap(diffLine),
      '',
    ]),
    ...paragraph(
      diffs.length > 0
        ? 'The reference is one right answer of many.'
        : 'Your work is the same as the reference.',
      style,
      { paint: dim },
    ),
  ];
}
