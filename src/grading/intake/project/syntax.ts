import { createRequire } from 'node:module';
import type { Node, Program } from '@babel/types';

/** The parser is loaded on demand: a lone App file never needs it. It throws where the code is broken. */
export function parseScript(file: string, text: string): Program {
  const { parse }: typeof import('@babel/parser') = createRequire(import.meta.url)('@babel/parser');
  const plugins = /\.[cm]?ts$/i.test(file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const);
  return parse(text, { sourceType: 'module', errorRecovery: true, plugins: [...plugins] }).program as Program;
}

/** Every node of a script, in the order of the text; none when it is broken. */
export function nodesOf(file: string, text: string): Node[] {
  try {
    return nodesUnder(parseScript(file, text));
  } catch {
    return [];
  }
}

export function nodesUnder(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const [key, field] of Object.entries(node)) {
      if (key.endsWith('Comments')) continue;
      for (const child of [field].flat()) if (typeof child?.type === 'string') nodes.push(child as Node);
    }
  }
  return nodes.sort((a, b) => a.start! - b.start!);
}

/** The name of an object's property, where it is written out. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== 'ObjectProperty' || node.computed) return undefined;
  if (node.key.type === 'Identifier') return node.key.name;
  return node.key.type === 'StringLiteral' ? node.key.value : undefined;
}
