import { utils } from '@asamuzakjp/css-color';
import { type DeclarationList, parse } from 'css-tree';
import valueParser from 'postcss-value-parser';
import { type Sight, sightOf } from '../sight.ts';
import { SCREEN } from './media.ts';
import { matcherFor, type Selector } from './selector.ts';
import { declarationsIn, joinSheets, parseSheet, type Stylesheet, WEIGHT } from './sheet.ts';
import { sheetTexts } from './sheet-texts.ts';
import { HOVERED } from './stand-ins.ts';

/** A declaration that may apply to an element. One with a `selector` applies only while that matches. */
interface Offer {
  property: string;
  value: string;
  weight: number;
  order: number;
  selector?: Selector;
}

/** What is known of an element, until the document changes. */
interface Known {
  matches: (selector: Selector) => boolean;
  inline: Offer[];
  /** By the list of properties asked for, the strongest first. */
  offers: Map<string, Offer[]>;
}

interface Styles {
  imported: Stylesheet;
  sight: Sight;
  tags: HTMLCollectionOf<HTMLStyleElement>;
  parsed: Map<string, Stylesheet>;
  /** By the text of a `style` attribute. */
  inlines: Map<string, Offer[]>;
  version: number;
  /** Those of the `<style>` elements, and all the page's sheets as one. */
  tagged: Stylesheet[];
  sheet: Stylesheet;
  known: Map<Element, Known>;
}

const stylesOf = new WeakMap<Document, Styles>();
const UNITS = { rem: 16, em: 16, vh: SCREEN.height / 100, vw: SCREEN.width / 100 };

/** Gives a document the style sheets that the work imports. Its `<style>` elements count as well. */
export function attachSheet(document: Document, imported: Stylesheet): void {
  const tags = document.getElementsByTagName('style');
  stylesOf.set(document, {
    imported,
    sight: sightOf(document)!,
    tags,
    parsed: new Map(),
    inlines: new Map(),
    version: -1,
    tagged: [],
    sheet: imported,
    known: new Map(),
  });
}

/**
 * The value that the page's own CSS gives an element, with variables and sums worked out; '' when it gives none.
 * Name a longhand and its shorthand together to get whichever wins. Browser defaults and inheritance do not count.
 */
export function styleOf(element: Element, ...properties: string[]): string {
  return workedOut(winnerOf(element, properties)?.value ?? '');
}

/** The declaration that wins among these properties, with its variables filled in. */
export function winnerOf(
  element: Element,
  properties: readonly string[],
): Pick<Offer, 'property' | 'value'> | undefined {
  const offer = strongest(element, properties);
  return offer?.value.includes('var(') ? { ...offer, value: fillVariables(element, offer.value, 0) } : offer;
}

/** A value with its sums done. `em` is the size of the font, in pixels. */
export function workedOut(value: string, em: number = UNITS.em): string {
  if (!/(calc|min|max|clamp)\(/.test(value)) return value;
  try {
    return utils.cssCalc(value, { dimension: { ...UNITS, em } });
  } catch {
    return value;
  }
}

/** Every `property: value` that wins on an element, and all that are offered to its `::before` and `::after`. */
export function declarationsOf(element: Element): string[] {
  const styles = currentStyles(element.ownerDocument);
  if (!styles) return [];
  const { matches, inline } = knownOf(styles, element);
  const found = new Set(inline.map(({ property, value }) => `${property}: ${value}`));
  for (const [property, declarations] of styles.sheet) {
    for (const { selector, value } of declarations) {
      if (matches(selector))
        found.add(`${property}: ${selector.isForPart ? value : styleOf(element, property)}`);
    }
  }
  return [...found];
}

/** Makes `:hover` hold for the element and all around it. */
export function markHovered(element: Element): void {
  for (const old of element.ownerDocument.querySelectorAll(`[${HOVERED}]`)) old.removeAttribute(HOVERED);
  for (let at: Element | null = element; at; at = at.parentElement) at.setAttribute(HOVERED, '');
}

function strongest(element: Element, properties: readonly string[]): Offer | undefined {
  const styles = currentStyles(element.ownerDocument);
  if (!styles) return undefined;
  const known = knownOf(styles, element);
  if (styles.sheet.size + known.inline.length === 0) return undefined;
  const key = properties.join();
  if (!known.offers.has(key)) known.offers.set(key, offersFor(styles.sheet, known, properties));
  return known.offers.get(key)!.find(({ selector }) => !selector || known.matches(selector));
}

function offersFor(sheet: Stylesheet, { matches, inline }: Known, properties: readonly string[]): Offer[] {
  const offers = inline.filter(({ property }) => properties.includes(property));
  for (const property of properties) {
    for (const { selector, value, weight, order } of sheet.get(property) ?? []) {
      if (selector.isForPart || !(selector.isLive || matches(selector))) continue;
      offers.push({ property, value, weight, order, ...(selector.isLive && { selector }) });
    }
  }
  return offers.sort((a, b) => b.weight - a.weight || b.order - a.order);
}

function knownOf({ known, inlines }: Styles, element: Element): Known {
  if (!known.has(element)) {
    const text = element.getAttribute('style') ?? '';
    if (!inlines.has(text)) inlines.set(text, inlineOffers(text));
    known.set(element, { matches: matcherFor(element), inline: inlines.get(text)!, offers: new Map() });
  }
  return known.get(element)!;
}

function inlineOffers(text: string): Offer[] {
  if (!text) return [];
  const list = parse(text, { context: 'declarationList', parseValue: false }) as DeclarationList;
  return declarationsIn(list).map(({ property, value, important }, order) => ({
    property,
    value,
    weight: WEIGHT.inline + (important ? WEIGHT.important : 0),
    order,
  }));
}

function fillVariables(element: Element, value: string, depth: number): string {
  if (depth > 8 || !value.includes('var(')) return value;
  return valueParser.stringify(valueParser(value).nodes, (node) => {
    if (node.type !== 'function' || node.value !== 'var') return undefined;
    const [name, _comma, ...fallback] = node.nodes;
    for (let owner: Element | null = element; owner; owner = owner.parentElement) {
      const found = strongest(owner, [name?.value ?? ''])?.value;
      if (found === 'initial') break;
      if (found) return fillVariables(owner, found, depth + 1);
    }
    return fillVariables(element, valueParser.stringify(fallback), depth + 1);
  });
}

function currentStyles(document: Document): Styles | undefined {
  const styles = stylesOf.get(document);
  const version = styles?.sight.version();
  if (!styles || styles.version === version) return styles;
  const tagged = sheetTexts(styles.tags).map((css) => {
    if (!styles.parsed.has(css)) styles.parsed.set(css, parseSheet(css));
    return styles.parsed.get(css)!;
  });
  const isSame =
    tagged.length === styles.tagged.length && tagged.every((one, at) => one === styles.tagged[at]);
  const sheet = isSame ? styles.sheet : joinSheets([styles.imported, ...tagged]);
  return Object.assign(styles, { version, tagged, sheet, known: new Map() });
}
