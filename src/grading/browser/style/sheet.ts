import {
  type Atrule,
  type Block,
  type CssNode,
  type DeclarationList,
  generate,
  type List,
  parse,
} from 'css-tree';
import { mediaMatches } from './media.ts';
import { type Selector, selectorsOf } from './selector.ts';

interface Declaration {
  selector: Selector;
  value: string;
  /** Of two declarations that apply, the higher wins; at a tie, the later. */
  weight: number;
  order: number;
}

/** The declarations that apply on the grader's screen, by property. */
export type Stylesheet = ReadonlyMap<string, readonly Declaration[]>;

export const WEIGHT = { layer: 1e7, inline: 1e11, important: 1e12 };
const MOST_LAYERS = 1000;

interface Layer {
  inner: Map<string | symbol, Layer>;
  /** Its place among all the layers, the weakest first. */
  rank: number;
}

/** jsdom's own cascade is slow, and skips `@layer`, `@supports`, most of `@media`, and variables. */
export function parseSheet(css: string): Stylesheet {
  const sheet = new Map<string, Declaration[]>();
  if (css.trim() === '') return sheet;
  const unlayered = newLayer();
  const weakest = { ...newLayer(), rank: -1 };
  const found: { declaration: Declaration; layer: Layer; important: boolean }[] = [];
  const add = (
    property: string,
    selector: Selector,
    value: string,
    layer: Layer,
    important = false,
  ): void => {
    const declaration = { selector, value, weight: 0, order: found.length };
    found.push({ declaration, layer, important });
    if (!sheet.has(property)) sheet.set(property, []);
    sheet.get(property)!.push(declaration);
  };
  const read = (nodes: List<CssNode>, layer: Layer): void => {
    for (const node of nodes) {
      if (node.type === 'Atrule') {
        const inner = node.name === 'layer' ? layersNamed(node, layer)[0]! : layer;
        if (node.block && applies(node)) read(node.block.children, inner);
        // Tailwind 4 gives its variables their starting values this way.
        const start = node.name === 'property' ? startingValue(node) : undefined;
        if (start) add(preludeOf(node), selectorsOf('*')[0]!, start, weakest);
      }
      if (node.type !== 'Rule') continue;
      const declarations = declarationsIn(node.block);
      for (const selector of selectorsOf(generate(node.prelude))) {
        for (const { property, value, important } of declarations)
          add(property, selector, value, layer, important);
      }
    }
  };
  const root = parse(css, { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false });
  if (root.type === 'StyleSheet') read(root.children, unlayered);

  rankLayers(unlayered, { next: 0 });
  unlayered.rank = MOST_LAYERS;
  for (const { declaration, layer, important } of found) {
    // Among important declarations, the order of layers is reversed.
    const base = important
      ? WEIGHT.important + (MOST_LAYERS - layer.rank) * WEIGHT.layer
      : layer.rank * WEIGHT.layer;
    declaration.weight = base + declaration.selector.specificity;
  }
  return sheet;
}

/** Several sheets as one, in which a later sheet's declarations come later. */
export function joinSheets(sheets: readonly Stylesheet[]): Stylesheet {
  const joined = new Map<string, Declaration[]>();
  sheets.forEach((sheet, index) => {
    for (const [property, declarations] of sheet) {
      if (!joined.has(property)) joined.set(property, []);
      for (const one of declarations) joined.get(property)!.push({ ...one, order: index * 1e7 + one.order });
    }
  });
  return joined;
}

/** The declarations of a rule or a `style` attribute. */
export function declarationsIn({
  children,
}: Block | DeclarationList): { property: string; value: string; important: boolean }[] {
  return children
    .toArray()
    .filter((child) => child.type === 'Declaration')
    .map(({ property, value, important }) => ({
      property: property.startsWith('--') ? property : property.toLowerCase(),
      value: generate(value).trim(),
      important: Boolean(important),
    }));
}

function preludeOf({ prelude }: Atrule): string {
  return prelude ? generate(prelude).trim() : '';
}

function startingValue({ block }: Atrule): string | undefined {
  const declarations = block ? declarationsIn(block) : [];
  const value = (name: string): string | undefined =>
    declarations.find(({ property }) => property === name)?.value;
  return value('inherits') === 'false' ? value('initial-value') : undefined;
}

/** A current browser supports whatever a page asks about. */
function applies(rule: Atrule): boolean {
  if (rule.name === 'media') return mediaMatches(preludeOf(rule));
  return rule.name === 'layer' || (rule.name === 'supports' && !/^\(*\s*not\b/.test(preludeOf(rule)));
}

function newLayer(): Layer {
  return { inner: new Map(), rank: 0 };
}

/** A layer's place is where it is first named. */
function layersNamed(rule: Atrule, parent: Layer): Layer[] {
  return preludeOf(rule)
    .split(',')
    .map((name) =>
      name
        .trim()
        .split('.')
        .reduce((outer, part) => {
          const key = part || Symbol();
          if (!outer.inner.has(key)) outer.inner.set(key, newLayer());
          return outer.inner.get(key)!;
        }, parent),
    );
}

function rankLayers(layer: Layer, count: { next: number }): void {
  for (const inner of layer.inner.values()) rankLayers(inner, count);
  layer.rank = Math.min(count.next++, MOST_LAYERS - 1);
}
