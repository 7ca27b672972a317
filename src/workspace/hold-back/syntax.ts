import { parse, type ParseResult } from '@babel/parser';
import type { Node } from '@babel/types';

export interface Span {
  type: string;
  start?: number | null;
  end?: number | null;
}

export function parseScript(code: string): ParseResult {
  return parse(code, { sourceType: 'module', plugins: ['jsx'], attachComment: false });
}

/** Every node below `parent`, each with the node that holds it. */
export function* descendants(parent: Node): Generator<[node: Node, parent: Node]> {
  for (const child of Object.values(parent).flat() as unknown[]) {
    if (typeof child !== 'object' || child === null || !('type' in child)) continue;
    yield [child as Node, parent];
    yield* descendants(child as Node);
  }
}

export function isInside(inner: Span, outer: Span): boolean {
  return inner.start! >= outer.start! && inner.end! <= outer.end!;
}

/** `code` without these statements, comments or list items. An item's comma goes with it. */
export function without(code: string, spans: readonly Span[]): string {
  let kept = '';
  let from = 0;
  for (const { type, start, end } of spans.toSorted((a, b) => a.start! - b.start!)) {
    if (start! < from) continue;
    kept += code.slice(from, start!);
    const comma = type.startsWith('Comment') ? null : /^\s*,/.exec(code.slice(end!));
    from = end! + (comma?.[0].length ?? 0);
  }
  return kept + code.slice(from);
}
