import { createRequire } from 'node:module';
import type { Token } from 'markdown-it';

export interface Heading {
  level: number;
  text: string;
  /** What a link calls it, as on GitHub: `why-keys` for "Why keys?". */
  anchor: string;
  /** From 0. */
  line: number;
}

export function markdownTokens(markdown: string): Token[] {
  // Loaded on demand, since grading seldom needs a brief's text.
  const MarkdownIt: typeof import('markdown-it').default = createRequire(import.meta.url)('markdown-it');
  return new MarkdownIt({ html: true }).parse(markdown, {});
}

export function plainText(token: Token | undefined): string {
  return (token?.children ?? [])
    .map(({ type, content }) => (type.endsWith('break') ? ' ' : content))
    .join('');
}

export function headingsIn(markdown: string): Heading[] {
  const tokens = markdownTokens(markdown);
  const taken = new Set<string>();
  return tokens.flatMap(({ type, tag, map }, index) => {
    if (type !== 'heading_open') return [];
    const text = plainText(tokens[index + 1]);
    const name = text
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = name;
    for (let repeat = 1; taken.has(anchor); repeat++) anchor = `${name}-${repeat}`;
    taken.add(anchor);
    return { level: Number(tag[1]), text, anchor, line: map![0] };
  });
}

/** The lines of a Markdown text, as `Heading.line` counts them. */
export function linesOf(markdown: string): string[] {
  return markdown.split(/\r\n?|\n/);
}
