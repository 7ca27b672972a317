import type { Node } from '@babel/types';
import { nodesUnder, parseScript } from './project/syntax.ts';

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

/**
 * A script's shape: renaming, rewording, comments and formatting leave it the same. Empty if it does not parse.
 * With `bare`, so do stripping its types and spelling `{ name }` as `{ name: other }`.
 */
export function tokens(name: string, text: string, { bare = false } = {}): Token[] {
  let file: ReturnType<typeof parseScript>;
  try {
    file = parseScript(name, text, { tokens: true });
  } catch {
    return [];
  }
  const imports = file.program.body.filter(({ type }) => type === 'ImportDeclaration');
  const isDropped = new Uint8Array(text.length + 1);
  for (const { start, end } of imports) isDropped.fill(1, start!, end!);
  for (const [start, end] of bare ? nodesUnder(file.program).flatMap(spareRanges) : [])
    isDropped.fill(1, start, end);
  return (file.tokens as BabelToken[]).flatMap((token) => {
    const kind = kindOf(token);
    if (!kind || isDropped[token.start]) return [];
    return { kind, line: token.loc.start.line };
  });
}

/** The parts of a node that are only there for the type checker, or that a rename can add. */
function spareRanges(node: Node): [start: number, end: number][] {
  if (node.type === 'ObjectProperty' && /^(Identifier|AssignmentPattern)$/.test(node.value.type))
    return [[node.start!, node.value.start!]];
  if (/^TS(As|Satisfies|NonNull)Expression$/.test(node.type) && 'expression' in node)
    return [[(node.expression as Node).end!, node.end!]];
  const isType =
    /^TS(TypeAnnotation|TypeParameter(Declaration|Instantiation)|(TypeAlias|Interface)Declaration|DeclareFunction)$/.test(
      node.type,
    ) ||
    (node.type === 'ExportNamedDeclaration' && node.exportKind === 'type');
  if (isType) return [[node.start!, node.end!]];
  return node.type === 'Identifier' && node.optional ? [[node.start! + node.name.length, node.end!]] : [];
}

function kindOf({ type, value }: BabelToken): string | undefined {
  if (typeof type === 'string' || LAYOUT.has(type.label)) return undefined;
  if (type.label === 'jsxText' && String(value).trim() === '') return undefined;
  // HTML's tags and attributes cannot be renamed, so they tell solutions apart.
  if (type.label === 'jsxName' && /^[a-z]/.test(String(value))) return String(value);
  return type.label;
}
