import Specificity from '@bramus/specificity';
import { type CssNode, generate, type List, parse } from 'css-tree';
import { mediaMatches } from './media.ts';

export interface Declaration {
  selector: string;
  value: string;
  /** Of two declarations that apply, the higher wins; at a tie, the later. */
  weight: number;
  order: number;
}

/** The declarations that apply on the grader's screen, by property. */
export type Sheet = ReadonlyMap<string, readonly Declaration[]>;

export const WEIGHT = { unlayered: 1e7, inline: 1e8, important: 1e9 };

/** jsdom's own cascade is slow, and skips `@layer`, `@supports`, most of `@media`, and variables. */
export function parseSheet(css: string): Sheet {
  const sheet = new Map<string, Declaration[]>();
  if (css.trim() === '') return sheet;
  let order = 0;
  const read = (nodes: List<CssNode>, layered: boolean): void => {
    for (const node of nodes) {
      if (node.type === 'Atrule' && node.block) {
        const applies =
          node.name === 'media'
            ? mediaMatches(node.prelude ? generate(node.prelude) : '')
            : node.name === 'layer' || node.name === 'supports';
        if (applies) read(node.block.children, layered || node.name === 'layer');
      }
      if (node.type !== 'Rule') continue;
      for (const { selector, specificity } of selectorsOf(generate(node.prelude))) {
        for (const child of node.block.children) {
          if (child.type !== 'Declaration') continue;
          const property = child.property.startsWith('--') ? child.property : child.property.toLowerCase();
          const weight =
            specificity + (layered ? 0 : WEIGHT.unlayered) + (child.important ? WEIGHT.important : 0);
          if (!sheet.has(property)) sheet.set(property, []);
          sheet
            .get(property)!
            .push({ selector, value: generate(child.value).trim(), weight, order: order++ });
        }
      }
    }
  };
  const root = parse(css, { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false });
  if (root.type === 'StyleSheet') read(root.children, false);
  return sheet;
}

function selectorsOf(list: string): { selector: string; specificity: number }[] {
  try {
    return Specificity.calculate(list).map((one) => ({
      selector: one.selectorString(),
      specificity: one.a * 1e4 + one.b * 1e2 + one.c,
    }));
  } catch {
    // A browser drops a rule whose selector it cannot read.
    return [];
  }
}
