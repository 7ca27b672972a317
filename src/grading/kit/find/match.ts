import { LRUCache } from 'lru-cache';
import { type Except, SEAM, seamedText, tidy } from '../../browser/style/shown-text.ts';

/** Words to look for, any one of several, or a pattern. */
export type Phrase = string | readonly string[] | RegExp;

const GAP = `[\\s${SEAM}]`;
const WORDLIKE = /[\p{L}\p{N}]/u;
const patterns = new LRUCache<string, RegExp>({
  max: 2000,
  memoMethod: (phrase) => new RegExp(sourceOf(tidy(phrase.normalize())), 'iu'),
});
let last = { text: '', letters: '' };

/**
 * Whether text holds a phrase, as the briefs define it: letter case and white space do not matter, numbers
 * match whole, and words match from their start. A pattern is tried as it is.
 */
export function holds(text: string, phrase: Phrase): boolean {
  // Making a pattern is slow, and most texts either lack the phrase's letters or hold it just as it is.
  if (typeof phrase === 'string') {
    if (!lettersOfText(text).includes(lettersOf(phrase))) return false;
    return (
      ` ${text.replaceAll(SEAM, ' ')} `.includes(` ${phrase} `) ||
      patterns.memo(phrase).test(text.normalize())
    );
  }
  if (!(phrase instanceof RegExp)) return phrase.some((one) => holds(text, one));
  return [' ', ''].some((gap) => tidy(text.replaceAll(SEAM, gap)).search(phrase) >= 0);
}

/** Whether an element shows a phrase, however its text is split across elements. */
export function shows(element: Element, phrase: Phrase, except?: Except): boolean {
  return holds(seamedText(element, except), phrase);
}

/** One page's text is often searched for many phrases in turn. */
function lettersOfText(text: string): string {
  if (text !== last.text) last = { text, letters: lettersOf(text) };
  return last.letters;
}

function lettersOf(text: string): string {
  return text
    .normalize()
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
}

function sourceOf(phrase: string): string {
  const words = phrase.split(' ').map((word) => Array.from(word));
  let source = '';
  let previous = '';
  for (const word of words) {
    word.forEach((char, index) => {
      const withinWords = WORDLIKE.test(previous) && WORDLIKE.test(char);
      if (previous !== '') source += !withinWords ? `${GAP}*` : index === 0 ? `${GAP}+` : `${SEAM}?`;
      source += char.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
      previous = char;
    });
  }
  if (/^\d/.test(phrase)) source = `(?<!\\d|\\d[.,])${source}`;
  else if (/^\p{L}/u.test(phrase)) source = `(?<!\\p{L})${source}`;
  return /\d$/.test(phrase) ? `${source}(?!\\d|[.,]\\d)` : source;
}
