import { createRequire } from 'node:module';
import type { DefaultTreeAdapterMap } from 'parse5';

export type HtmlElement = DefaultTreeAdapterMap['element'];

/** Parsing takes time by the square of the nesting, and an app's page is short. */
const LONGEST = 200_000;

const parse5 = (): typeof import('parse5') => createRequire(import.meta.url)('parse5');

/** Every element of a page, in order. */
export function parseHtml(text: string): HtmlElement[] {
  const found: HtmlElement[] = [];
  const stack = parse5().parse(text.slice(0, LONGEST)).childNodes.toReversed();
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

/** '' where it is nested too deeply to write out. */
export function innerHtml(element: HtmlElement): string {
  try {
    return parse5().serialize(element);
  } catch {
    return '';
  }
}
