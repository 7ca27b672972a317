import MarkdownIt from 'markdown-it';
import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';

type Token = ReturnType<typeof markdown.parse>[number];

const markdown = new MarkdownIt();

/** A brief or a walkthrough, laid out for the terminal. */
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
      cells.push(plainText(token));
    } else if (token.type === 'inline') {
      const label = isItemStart ? markers.at(-1)! : '';
      const paint = parent === 'heading_open' ? style.colors.bold : String;
      lines.push(...paragraph(plainText(token), style, { indent: indent - label.length, label, paint }));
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

function plainText({ children }: Token): string {
  return (children ?? []).map(({ type, content }) => (type.endsWith('break') ? ' ' : content)).join('');
}
