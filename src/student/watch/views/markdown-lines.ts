import MarkdownIt from 'markdown-it';
import { headingsIn, linesOf, plainText } from '../../../grading/catalog/headings.ts';
import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';

type Token = ReturnType<typeof markdown.parse>[number];

const markdown = new MarkdownIt();

/** A brief, a lesson or a walkthrough, laid out for the terminal. */
export function markdownLines(text: string, style: Style): string[] {
  const lines: string[] = [];
  const tokens = markdown.parse(text, {});
  const markers: string[] = [];
  let isItemStart = false;
  let cells: string[] = [];
  for (const [index, token] of tokens.entries()) {
    const parent = tokens[index - 1]?.type;
    const indent = markers.join('').length;
    if (token.level === 0 && token.nesting >= 0 && index > 0) lines.push('');
    if (token.type === 'list_item_open') {
      markers.push(token.info ? `${token.info}. ` : '- ');
      isItemStart = true;
    } else if (token.type === 'list_item_close') {
      markers.pop();
    } else if (token.type === 'fence' || token.type === 'code_block') {
      lines.push(
        ...paragraph(token.content.trimEnd(), style, { indent: indent + 2, paint: style.colors.cyan }),
      );
    } else if (token.type === 'tr_close') {
      lines.push(...paragraph(cells.join('  |  '), style, { indent: indent + 2 }));
      cells = [];
    } else if (parent === 'th_open' || parent === 'td_open') {
      cells.push(withAddresses(token));
    } else if (token.type === 'inline') {
      const label = isItemStart ? markers.at(-1)! : '';
      const paint = parent === 'heading_open' ? style.colors.bold : String;
      lines.push(...paragraph(withAddresses(token), style, { indent: indent - label.length, label, paint }));
      isItemStart = false;
    }
  }
  return lines;
}

export function firstParagraph(text: string): string {
  const tokens = markdown.parse(text, {});
  const first = tokens.find((_, index) => tokens[index - 1]?.type === 'paragraph_open');
  return first ? plainText(first) : '';
}

/** How many lines are above the heading that has this anchor. */
export function linesAbove(text: string, anchor: string, style: Style): number {
  const line = headingsIn(text).find((heading) => heading.anchor === anchor)?.line;
  return line ? markdownLines(linesOf(text).slice(0, line).join('\n'), style).length + 1 : 0;
}

/** A link to a page outside is followed by its address, which a terminal can open. */
function withAddresses({ children }: Token): string {
  let address = '';
  return (children ?? [])
    .map((child) => {
      const { type, content, markup } = child;
      if (type === 'link_open') address = markup === 'autolink' ? '' : String(child.attrGet('href'));
      if (type === 'link_close' && /^https?:/.test(address)) return ` (${address})`;
      return type.endsWith('break') ? ' ' : content;
    })
    .join('');
}
