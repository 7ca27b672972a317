import { createRequire } from 'node:module';
import type { File, Node } from '@babel/types';
import { checkNesting } from '../nesting/check-nesting.ts';
import { overNestingLimit } from '../over-limit.ts';
import { Refusal } from '../tree.ts';

/** How often the parser may read a character. Ordinary code needs about three reads of each. */
const MOST_READS = { each: 30, spare: 2_000_000 };

/**
 * The parser is loaded on demand: a lone App file never needs it. It throws a SyntaxError where the code is broken,
 * and a Refusal where it is too deep.
 */
export function parseScript(file: string, text: string, options?: { tokens: boolean }): File {
  checkNesting(file, text, true);
  const { parse }: typeof import('@babel/parser') = createRequire(import.meta.url)('@babel/parser');
  const plugins = /\.[cm]?ts$/i.test(file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const);
  try {
    return parse(metered(text), {
      sourceType: 'module',
      errorRecovery: true,
      plugins: [...plugins],
      ...options,
    }) as File;
  } catch (error) {
    throw error instanceof RangeError ? overNestingLimit('parser', file) : error;
  }
}

/** The parser reads some TypeScript twice over at each level, so that thirty levels would take it days. */
function metered(text: string): string {
  let left = MOST_READS.each * text.length + MOST_READS.spare;
  return Object.assign(Object(text) as string, {
    charCodeAt(at: number): number {
      if (--left < 0) throw new RangeError('Too many reads');
      return text.charCodeAt(at);
    },
  });
}

/** Every node of a script, in the order of the text; none when it is broken. */
export function nodesOf(file: string, text: string): Node[] {
  try {
    return nodesUnder(parseScript(file, text).program);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return [];
  }
}

/** Babel's traverseFast is recursive, and overflows the stack on a chain half as long as work may have. */
export function nodesUnder(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const key in node) {
      const field: unknown = node[key as keyof Node];
      if (typeof field !== 'object' || key.endsWith('Comments')) continue;
      for (const child of Array.isArray(field) ? field : [field])
        if (typeof child?.type === 'string') nodes.push(child as Node);
    }
  }
  return nodes.sort((a, b) => a.start! - b.start!);
}

/** The name of an object's property or method, where it is written out. */
export function keyOf(node: Node): string | undefined {
  if ((node.type !== 'ObjectProperty' && node.type !== 'ObjectMethod') || node.computed) return undefined;
  if (node.key.type === 'Identifier') return node.key.name;
  return node.key.type === 'StringLiteral' ? node.key.value : undefined;
}

/** The names that a declaration or a parameter binds. */
export function namesIn(node: Node | null): string[] {
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type === 'ObjectPattern') return node.properties.flatMap(namesIn);
  if (node?.type === 'ArrayPattern') return node.elements.flatMap(namesIn);
  if (node?.type === 'ObjectProperty') return namesIn(node.value);
  if (node?.type === 'AssignmentPattern') return namesIn(node.left);
  if (node?.type === 'RestElement') return namesIn(node.argument);
  return node && 'id' in node && node.id ? namesIn(node.id) : [];
}

/** What a node imports, exports from or requires, where that is written out. */
export function specifierOf(node: Node): string | undefined {
  let source: Node | null | undefined;
  if (node.type === 'TSImportType') source = node.argument;
  else if (node.type === 'TSExternalModuleReference') source = node.expression;
  else if ('source' in node) source = node.source;
  else if (node.type === 'CallExpression') {
    const { callee } = node;
    const loads = callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require');
    if (loads) source = node.arguments[0];
  }
  return source?.type === 'StringLiteral' ? source.value : undefined;
}
