import { parseScript } from '../../grading/intake/project/syntax.ts';

export interface Token {
  /** What is left of it once names and literal values are forgotten. */
  kind: string;
  line: number;
}

interface BabelToken {
  /** A string for comments. */
  type: string | { label: string };
  value?: unknown;
  start: number;
  loc: { start: { line: number } };
}

/** What a formatter adds and removes at will. */
const LAYOUT = new Set([';', ',', '(', ')', 'eof']);

/** A script's shape: renaming, rewording, comments and formatting leave it the same. Empty if it does not parse. */
export function tokens(name: string, text: string): Token[] {
  let file: ReturnType<typeof parseScript>;
  try {
    file = parseScript(name, text, { tokens: true });
  } catch {
    return [];
  }
  const imports = file.program.body.filter(({ type }) => type === 'ImportDeclaration');
  return (file.tokens as BabelToken[]).flatMap((token) => {
    const kind = kindOf(token);
    if (!kind || imports.some(({ start, end }) => token.start >= start! && token.start < end!)) return [];
    return { kind, line: token.loc.start.line };
  });
}

function kindOf({ type, value }: BabelToken): string | undefined {
  if (typeof type === 'string' || LAYOUT.has(type.label)) return undefined;
  if (type.label === 'jsxText' && String(value).trim() === '') return undefined;
  // HTML's tags and attributes cannot be renamed, so they tell solutions apart.
  if (type.label === 'jsxName' && /^[a-z]/.test(String(value))) return String(value);
  return type.label;
}
