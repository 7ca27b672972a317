import Specificity from '@bramus/specificity';
import { ident } from 'css-tree';

/** jsdom never matches `:hover`, so this attribute stands in for it. */
export const HOVERED = 'data-kata-hovered';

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
}

const ESCAPE = String.raw`\\(?:[\da-f]{1,6} ?|.)`;
const CLASS = new RegExp(String.raw`\.((?:[\w\u0080-\uffff-]|${ESCAPE})+)`, 'iy');
const TOKEN = new RegExp(String.raw`${ESCAPE}|"[^"]*"|'[^']*'|[^]`, 'gi');
const PART = /(?<!\\)(?<!\\:)::?(before|after|marker)$/;

/** A browser drops a rule whose selector it cannot read. */
export function selectorsOf(list: string): Selector[] {
  try {
    return Specificity.calculate(list).map((one) => {
      const written = one.selectorString();
      const text = written.replace(PART, '').replace(/(?<!\\):hover\b/g, `[${HOVERED}]`) || '*';
      const needed = neededClass(text);
      return {
        text,
        specificity: one.a * 1e4 + one.b * 1e2 + one.c,
        isForPart: PART.test(written),
        className: needed && ident.decode(needed),
        isOnlyClass: text === `.${needed}`,
      };
    });
  } catch {
    return [];
  }
}

/** The first class in the selector's last compound, outside any brackets. */
function neededClass(text: string): string | undefined {
  let needed: string | undefined;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    else if (depth === 0 && /^[\s>+~]$/.test(token)) needed = undefined;
    else if (depth === 0 && token === '.') {
      CLASS.lastIndex = index;
      needed ??= CLASS.exec(text)?.[1];
    }
  }
  return needed;
}

/** A test of selectors against one element, as it is now. */
export function matcherFor(element: Element): (selector: Selector) => boolean {
  let classes: string[] | undefined;
  return ({ text, className, isOnlyClass }) => {
    if (className !== undefined) {
      classes ??= element.getAttribute('class')?.split(/\s+/) ?? [];
      if (isOnlyClass || !classes.includes(className)) return classes.includes(className);
    }
    try {
      return element.matches(text);
    } catch {
      return false;
    }
  };
}
