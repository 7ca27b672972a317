import { fontSizeOf, lineHeightOf, pixelsOf } from '../../style/longhand.ts';

/**
 * What only a browser could tell: the size of text, and lengths in units that are not known here. A page is laid
 * out with low guesses and again with high ones, and a measure that comes out the same is certain.
 */
export class Guesses {
  /** Each `property: value` that was guessed at. */
  readonly unread = new Set<string>();
  readonly #isHigh: boolean;

  constructor(level: 'low' | 'high') {
    this.#isHigh = level === 'high';
  }

  lineHeight(element: Element): number {
    return lineHeightOf(element) ?? Math.round(fontSizeOf(element) * (this.#isHigh ? 1.45 : 1.15));
  }

  letterWidth(element: Element): number {
    return fontSizeOf(element) * (this.#isHigh ? 0.7 : 0.45);
  }

  /** How much of its parent's width, in percent, a box takes that shrinks to fit its text. */
  get share(): number {
    return this.#isHigh ? 100 : 60;
  }

  /** For what is laid out only roughly, such as a table. */
  slack(what: string): number {
    this.unread.add(what);
    return this.#isHigh ? 37 : 0;
  }

  length(element: Element, property: string, value: string): number | `${number}%` | 'auto' {
    if (/^(|auto|none|normal|(fit|min|max)-content)$/.test(value)) return 'auto';
    if (/^-?[\d.]+%$/.test(value)) return value as `${number}%`;
    return pixelsOf(value, element) ?? (this.slack(`${property}: ${value}`) || 'auto');
  }
}
