import { utils } from '@asamuzakjp/css-color';
import { HOVERED, matcherFor } from './selector.ts';
import { type Declaration, parseSheet, type Sheet, WEIGHT } from './sheet.ts';

interface Styles {
  imported: Sheet;
  tags: HTMLCollectionOf<HTMLStyleElement>;
  parsed: Map<string, Sheet>;
}

const stylesOf = new WeakMap<Document, Styles>();
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g;

/** Gives a document the style sheets that the work imports. Its `<style>` elements count as well. */
export function attachSheet(document: Document, imported: Sheet): void {
  stylesOf.set(document, { imported, tags: document.getElementsByTagName('style'), parsed: new Map() });
}

/**
 * The value that the page's own CSS gives an element, with variables and sums worked out; '' when it gives none. Name a
 * longhand and its shorthand together to get whichever wins. Browser defaults and inheritance do not count.
 */
export function styleOf(element: Element, ...properties: string[]): string {
  const value = fillVariables(element, declaredValue(element, properties), 0);
  return value.includes('calc(') ? workedOut(value) : value;
}

/** Every `property: value` that wins on an element, and all that are offered to its `::before` and `::after`. */
export function declarationsOf(element: Element): string[] {
  const found = new Set<string>();
  const matches = matcherFor(element);
  for (const [property, declarations] of sheetsOf(element.ownerDocument).flatMap((sheet) => [...sheet])) {
    for (const { selector, value } of declarations) {
      if (matches(selector))
        found.add(`${property}: ${selector.isForPart ? value : styleOf(element, property)}`);
    }
  }
  const inline = (element.getAttribute('style') ?? '').split(';').map((declaration) => declaration.trim());
  return [...new Set([...found, ...inline])].filter((declaration) => declaration !== '');
}

/** Makes `:hover` hold for the element and all around it. */
export function markHovered(element: Element): void {
  for (const old of element.ownerDocument.querySelectorAll(`[${HOVERED}]`)) old.removeAttribute(HOVERED);
  for (let at: Element | null = element; at; at = at.parentElement) at.setAttribute(HOVERED, '');
}

function declaredValue(element: Element, properties: readonly string[]): string {
  let best: Omit<Declaration, 'selector'> | undefined;
  const matches = matcherFor(element);
  const offer = (value: string, weight: number, order: number): void => {
    if (!best || weight > best.weight || (weight === best.weight && order > best.order)) {
      best = { value, weight, order };
    }
  };
  sheetsOf(element.ownerDocument).forEach((sheet, index) => {
    for (const property of properties) {
      for (const { selector, value, weight, order } of sheet.get(property) ?? []) {
        if (!selector.isForPart && matches(selector)) offer(value, weight, index * 1e7 + order);
      }
    }
  });
  if (element.hasAttribute('style')) {
    const { style } = element as HTMLElement;
    for (const property of properties) {
      const value = style.getPropertyValue(property);
      const important = style.getPropertyPriority(property) === '' ? 0 : WEIGHT.important;
      if (value !== '') offer(value, WEIGHT.inline + important, 0);
    }
  }
  return best?.value ?? '';
}

function fillVariables(element: Element, value: string, depth: number): string {
  if (depth > 8 || !value.includes('var(')) return value;
  return value.replace(VARIABLE, (_, name: string, fallback: string = '') => {
    for (let owner: Element | null = element; owner; owner = owner.parentElement) {
      const found = declaredValue(owner, [name]);
      if (found !== '') return fillVariables(owner, found, depth + 1);
    }
    return fillVariables(element, fallback.trim(), depth + 1);
  });
}

function sheetsOf(document: Document): Sheet[] {
  const styles = stylesOf.get(document);
  if (!styles) return [];
  const sheets = [styles.imported];
  for (let index = 0, count = styles.tags.length; index < count; index++) {
    const css = styles.tags.item(index)!.textContent;
    if (!styles.parsed.has(css)) styles.parsed.set(css, parseSheet(css));
    sheets.push(styles.parsed.get(css)!);
  }
  return sheets;
}

function workedOut(value: string): string {
  try {
    return utils.cssCalc(value, { dimension: { rem: 16, em: 16 } });
  } catch {
    return value;
  }
}
