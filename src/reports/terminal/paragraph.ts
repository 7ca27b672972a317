import { inert } from '../../text/inert.ts';
import { columns, fitting } from './columns.ts';
import type { Paint, Style } from './style.ts';

/** With less room than this beside a label, the text goes under it. */
const LEAST_ROOM = 24;

export interface Layout {
  indent?: number;
  /** Our own text, before the first line. Later lines hang under the first. */
  label?: string;
  paintLabel?: Paint;
  paint?: Paint;
  /** Our own text, dimmed, at the right end of the last line or else under it. */
  aside?: string;
}

/** Anyone's text as lines that are safe to print and fit the terminal. */
export function paragraph(text: string, style: Style, layout: Layout = {}): string[] {
  const { indent = 0, label = '', paintLabel = style.colors.dim, paint = String, aside = '' } = layout;
  const margin = ' '.repeat(indent);
  const hang = indent + label.length;
  if (label.length > 2 && style.width - hang < LEAST_ROOM) {
    const under = paragraph(text, style, { indent: indent + 2, paint, aside });
    return [margin + paintLabel(label.trimEnd()), ...under];
  }
  const room = style.width - hang;
  const rows = inert(text)
    .replaceAll('\t', '  ')
    .split('\n')
    .flatMap((line) => (style.wraps ? wrap(line, room) : [line]));
  const lines = rows.map(
    (row, index) => (index === 0 && label ? margin + paintLabel(label) : ' '.repeat(hang)) + paint(row),
  );
  if (aside === '') return lines;
  const gap = room - columns(rows.at(-1)!) - aside.length;
  if (gap >= 2) return [...lines.slice(0, -1), lines.at(-1)! + ' '.repeat(gap) + style.colors.dim(aside)];
  return [...lines, ...paragraph(aside, style, { indent: hang, paint: style.colors.dim })];
}

// wrap-ansi drops a line's indent, and takes a second or two over 64 KB.
function wrap(line: string, room: number): string[] {
  const rows: string[] = [];
  for (let rest = line; ;) {
    const start = fitting(rest, room);
    if (start === rest) return [...rows, rest];
    const space = rest.lastIndexOf(' ', start.length);
    const row = space > 0 && rest.slice(0, space).trim() !== '' ? rest.slice(0, space) : start;
    rows.push(row.trimEnd());
    rest = rest.slice(row.length).trimStart();
    if (rest === '') return rows;
    // A break can bring "::" to the start of a line, where a CI runner would obey it.
    if (rest.startsWith('::')) rest = inert(rest);
  }
}
