import { type CssNode, ident, parse, walk } from 'css-tree';

/** The recorder writes no more, but a shard's file may be forged. */
const LONGEST_CSS = 300_000;

interface Rule {
  start: number;
  end: number;
  /** For each of its selectors, the classes without which it matches nothing. */
  needs: string[][];
}

/** Gives `sheet` without the rules for classes that a page does not have. Most of a framework's sheet is such rules. */
export function usedCss(sheet: string): (classes: ReadonlySet<string>) => string {
  const css = sheet.slice(0, LONGEST_CSS);
  const rules = rulesOf(css);
  return (classes) => {
    let [kept, from] = ['', 0];
    for (const { start, end, needs } of rules) {
      if (needs.some((names) => names.every((name) => classes.has(name)))) continue;
      kept += css.slice(from, start).trimEnd();
      from = end;
    }
    return kept + css.slice(from);
  };
}

function rulesOf(css: string): Rule[] {
  const rules: Rule[] = [];
  try {
    walk(parse(css, { positions: true, parseValue: false, parseAtrulePrelude: false }), (node) => {
      if (node.type !== 'Rule') return undefined;
      if (node.prelude.type === 'SelectorList') {
        const needs = node.prelude.children.toArray().map(classesOf);
        rules.push({ start: node.loc!.start.offset, end: node.loc!.end.offset, needs });
      }
      return walk.skip;
    });
  } catch {
    // Blocks that nest too deeply to read are kept whole.
  }
  return rules;
}

function classesOf(selector: CssNode): string[] {
  const parts = selector.type === 'Selector' ? selector.children.toArray() : [];
  return parts.flatMap((part) => (part.type === 'ClassSelector' ? ident.decode(part.name) : []));
}
