import { inert } from '../../text/inert.ts';
import { LABEL_WIDTH, type ExplanationPart, PART_LABELS } from '../explanation.ts';
import { clip } from '../../text/clip.ts';
import { cut } from './columns.ts';
import { paragraph } from './paragraph.ts';
import type { Paint, Style } from './style.ts';

/** Minified code has lines of megabytes. */
const LONGEST_FRAME_LINE = 200;

/** An explanation's lines. `more` is the command that follows a hint. */
export function partLines(
  parts: readonly ExplanationPart[],
  style: Style,
  indent: number,
  more = '',
): string[] {
  const { green, red, cyan, yellow } = style.colors;
  const paints: Partial<Record<ExplanationPart['kind'], Paint>> = {
    expected: green,
    saw: red,
    place: cyan,
    hint: yellow,
  };
  return parts.flatMap(({ kind, text }) => {
    if (kind === 'frame') return frameLines(text, style, indent);
    return paragraph(text, style, {
      indent,
      label: PART_LABELS[kind] && PART_LABELS[kind].padEnd(LABEL_WIDTH),
      paint: paints[kind],
      aside: kind === 'hint' && more ? `more: ${more}` : '',
    });
  });
}

/** Code is cut, not wrapped, so that the caret stays under its column. */
function frameLines(frame: string, { colors, width, wraps }: Style, indent: number): string[] {
  return inert(frame)
    .replaceAll('\t', '  ')
    .split('\n')
    .map((whole) => {
      const line = wraps ? cut(whole, width - indent) : clip(whole, LONGEST_FRAME_LINE);
      const paint = line.startsWith('>') ? colors.bold : /^\s*\|\s*\^/.test(line) ? colors.red : colors.dim;
      return ' '.repeat(indent) + paint(line);
    });
}
