import { createRequire } from 'node:module';
import type { DefaultTreeAdapterMap } from 'parse5';
import { MOST_NESTING } from '../../results/limits.ts';
import { overNestingLimit } from '../over-limit.ts';

export type HtmlElement = DefaultTreeAdapterMap['element'];

/** An app's page is short. */
const LONGEST = 200_000;

const parse5 = (): typeof import('parse5') => createRequire(import.meta.url)('parse5');

/** Every element of a page, in order. It throws a Refusal as soon as they nest too deeply. */
export function parseHtml(file: string, text: string): HtmlElement[] {
  let depth = 0;
  const treeAdapter = {
    ...parse5().defaultTreeAdapter,
    onItemPush(): void {
      if (++depth > MOST_NESTING.levels) throw overNestingLimit('levels', file);
    },
    onItemPop: (): number => depth--,
  };
  const found: HtmlElement[] = [];
  const stack = parse5().parse(text.slice(0, LONGEST), { treeAdapter }).childNodes.toReversed();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!('tagName' in node)) continue;
    found.push(node);
    for (const child of node.childNodes.toReversed()) stack.push(child);
  }
  return found;
}

export function attributeOf(element: HtmlElement, name: string): string | undefined {
  return element.attrs.find((attribute) => attribute.name === name)?.value;
}

export function innerHtml(element: HtmlElement): string {
  return parse5().serialize(element);
}
