import { parseScript } from '../../grading/intake/project/syntax.ts';
import type { HighlightedText } from './page-state.ts';

interface BabelToken {
  start: number;
  end: number;
  type: string | { label: string; keyword?: string };
}

/** Names to Babel, keywords to a reader. */
const SOFT_KEYWORDS = new Set(['as', 'async', 'await', 'from', 'interface', 'let', 'of', 'type']);

/** Splits a script into pieces to colour. Any other text comes back as one plain piece. */
export function highlight(source: string): HighlightedText[] {
  let found: BabelToken[];
  try {
    found = parseScript('shown.tsx', source, { tokens: true }).tokens as BabelToken[];
  } catch {
    return [{ text: source }];
  }
  const pieces: HighlightedText[] = [];
  let at = 0;
  for (const token of found) {
    const text = source.slice(token.start, token.end);
    const kind = kindOf(
      token,
      text,
      source.slice(token.start - 2, token.start),
      source.slice(token.end, token.end + 2),
    );
    if (!kind) continue;
    pieces.push({ text: source.slice(at, token.start) }, { text, kind });
    at = token.end;
  }
  return [...pieces, { text: source.slice(at) }];
}

function kindOf({ type }: BabelToken, text: string, before: string, after: string): HighlightedText['kind'] {
  if (typeof type === 'string') return 'comment';
  if (type.label === 'jsxName') return /<\/?$/.test(before) ? 'tag' : undefined;
  if (['string', 'template', 'regexp', '`'].includes(type.label)) return 'string';
  if (type.label === 'num') return 'number';
  const isKeyword = type.keyword !== undefined || (SOFT_KEYWORDS.has(text) && /^ [\w{('"]/.test(after));
  return isKeyword && !before.endsWith('.') ? 'keyword' : undefined;
}
