import { existsSync, readFileSync } from 'node:fs';
import { decodeText } from '../intake/decode-text.ts';
import type { Kata } from './catalog.ts';
import { markdownTokens, plainText } from './headings.ts';

export interface BriefRule {
  /** The number that a reader sees. */
  number: number;
  /** Its first paragraph, without markup. */
  text: string;
  /** Where it begins, from 0. */
  line: number;
}

export const RULES_HEADING = /^\P{L}*(the )?rules\P{L}*$/iu;

/** The text of each rule, from rule 1. It is the brief's, unless kata.json lists its own, as a lab's does. */
export function ruleTexts(kata: Kata): string[] {
  return kata.rules.length > 0 ? kata.rules : rulesIn(briefOf(kata)).map(({ text }) => text);
}

/** The first sentence of a rule, which stands for it in a table. */
export function ruleLabel(text: string): string {
  // A full stop in "e.g." or "..." ends no sentence.
  return text.split(/(?<!\.\p{L}?)\.\s/u)[0]!.replace(/[.:]$/, '');
}

/** Empty where the brief is missing. */
export function briefOf({ paths }: Kata): string {
  return paperText(paths.brief);
}

/** The text of the first of these files that exists, or else an empty one. */
export function paperText(...files: string[]): string {
  const file = files.find(existsSync);
  return file ? decodeText(readFileSync(file)) : '';
}

/** The numbered items under the heading "Rules". Smaller headings may divide them into groups. */
export function rulesIn(brief: string): BriefRule[] {
  const tokens = markdownTokens(brief);
  const rules: BriefRule[] = [];
  let section: string | undefined;
  let number = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'heading_open') {
      if (section && token.tag <= section) section = undefined;
      if (RULES_HEADING.test(plainText(tokens[index + 1]))) section ??= token.tag;
    } else if (token.type === 'ordered_list_open' && token.level === 0) {
      number = Number(token.attrGet('start') ?? 1);
    } else if (section && token.type === 'list_item_open' && token.level === 1 && token.info) {
      rules.push({ number: number++, text: plainText(tokens[index + 2]), line: token.map![0] });
    }
  }
  return rules;
}
