import Specificity from '@bramus/specificity';
import { ident } from 'css-tree';
import { asksState, compileSelector } from './compile-selector.ts';

/** jsdom never matches `:hover`, so this attribute stands in for it. */
export const HOVERED = 'data-kata-hovered';
/** Likewise for `:popover-open` and `:modal`. */
export const POPOVER_OPEN = 'data-kata-popover-open';
export const MODAL = 'data-kata-modal';
const STAND_INS: Record<string, string> = {
  hover: HOVERED,
  'popover-open': POPOVER_OPEN,
  modal: MODAL,
  open: 'open',
};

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

const ESCAPE = String.raw`\\(?:[\da-f]{1,6} ?|.)`;
const CLASS = new RegExp(String.raw`\.((?:[\w\u0080-\uffff-]|${ESCAPE})+)`, 'i');
const TOKEN = new RegExp(String.raw`${ESCAPE}|"[^"]*"|'[^']*'|[^]`, 'gi');
const PART = /(?<!\\)(?<!\\:)::?(before|after|marker)$/;

/** A browser drops a rule whose selector it cannot read. */
export function selectorsOf(list: string): Selector[] {
  try {
    return Specificity.calculate(list).map((one) => {
      const written = one.selectorString();
      const text = withStandIns(written.replace(PART, '')) || '*';
const last = lastCompound(text);
      const needed = CLASS.exec(last)?.[1];
      return {
        text,
        specificity: one.a * 1e4 + one.b * 1e2 + one.c,
        isForPart: PART.test(written),
        className: needed && ident.decode(needed),
        isOnlyClass: text === `.${needed}`,
        // No element is another pseudo-element, such as ::placeholder.
        tag: /(?<!\\)::/.test(last) ? '' : /^[a-z][\w-]*/i.exec(last)?.[0].toLowerCase(),
        isLive: asksState(text),
      };
    });
  } catch {
    return [];
  }
}

export function withStandIns(selector: string): string {
 return selector.replace(/(?<!\\):(hover|popover-open|modal|open)(?![\w-])/g, (_, name: string) => `[${STAND_INS[name]}]`);
}

/** The selector's last compound, less all that is in brackets. */
function lastCompound(text: string): string {
  let compound = '';
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    if (depth === 0) compound = /^[\s>+~]$/.test(token) ? '' : compound + token;
    else if ((token === ')' || token === ']') && --depth === 0) compound += '[]';
  }
  return compound;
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
