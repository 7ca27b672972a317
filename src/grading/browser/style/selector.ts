import Specificity from '@bramus/specificity';
import { type CssNode, find, generate, ident } from 'css-tree';
import { compileSelector, STATES } from './compile-selector.ts';

export interface Selector {
  /** Without its pseudo-element. */
  text: string;
  specificity: number;
  /** It styles `::before`, `::after` or `::marker`. */
  isForPart: boolean;
  /** A class that the element must have. Most of a framework's rules are passed over by this alone. */
  className: string | undefined;
  /** That class is all that it asks. */
  isOnlyClass: boolean;
  /** The tag that the element must have. */
  tag: string | undefined;
  /** It asks about focus, ticks or values, which change while the document does not. */
  isLive: boolean;
  /** Made when it is first needed. */
  test?: (element: Element) => boolean;
}

const PARTS = new Set(['before', 'after', 'marker']);

/** A browser drops a rule whose selector it cannot read. */
export function selectorsOf(list: string): Selector[] {
  try {
    return Specificity.calculate(list).map(({ selector, a, b, c }) => {
      const isForPart = isPart(selector.children.last);
      if (isForPart) selector.children.pop();
      const nodes = selector.children.toArray();
      const compound = nodes.slice(nodes.findLastIndex(({ type }) => type === 'Combinator') + 1);
      const className = compound.find((node) => node.type === 'ClassSelector')?.name;
      const tag = compound.find((node) => node.type === 'TypeSelector')?.name.toLowerCase();
      // No element is another pseudo-element, such as ::placeholder.
      const isNoElement = compound.some(({ type }) => type === 'PseudoElementSelector');
      return {
        text: generate(selector) + (compound.length === 0 ? '*' : ''),
        specificity: a * 1e4 + b * 1e2 + c,
        isForPart,
        className: className && ident.decode(className),
        isOnlyClass: className !== undefined && nodes.length === 1,
        tag: isNoElement ? '' : tag === '*' ? undefined : tag,
        isLive: find(selector, asksState) !== null,
      };
    });
  } catch {
    return [];
  }
}

function isPart(node: CssNode | null): boolean {
  // The older spelling has one colon.
  const isPseudo = node?.type === 'PseudoElementSelector' || node?.type === 'PseudoClassSelector';
  return isPseudo && PARTS.has(node.name);
}

function asksState(node: CssNode): boolean {
  return node.type === 'PseudoClassSelector' && STATES.includes(node.name.toLowerCase());
}

/** A test of selectors against one element, good until the document changes. */
export function matcherFor(element: Element): (selector: Selector) => boolean {
  const known = new Map<Selector, boolean>();
  const ownTag = element.localName.toLowerCase();
  let classes: string[] | undefined;
  return (selector) => {
    const { text, className, isOnlyClass, tag, isLive } = selector;
    if (tag !== undefined && tag !== ownTag) return false;
    if (className !== undefined) {
      classes ??= element.getAttribute('class')?.split(/\s+/) ?? [];
      if (isOnlyClass || !classes.includes(className)) return classes.includes(className);
    }
    if (text === '*' || text === tag) return true;
    if (isLive || !known.has(selector))
      known.set(selector, (selector.test ??= compileSelector(text))(element));
    return known.get(selector)!;
  };
}
