import { type BoundFunctions, type queries, within } from '@testing-library/dom';
import { CheckFailure, ensure } from '../browser/failure.ts';
import { textOf } from '../browser/style/shown-text.ts';
import { isShown } from '../browser/style/shown.ts';
import { listOf, quote } from '../browser/wording.ts';
import { describePhrase, handleOf, hasRole, isNamed, roleWord } from './find/controls.ts';
import { elementsIn } from './find/elements.ts';
import { type Phrase, shows } from './find/match.ts';
import { isAriaHidden, isCovered } from './find/modal.ts';
import { describeBriefly, notFound } from './find/not-found.ts';

/** A part of the page to look in. Nothing is remembered: every call reads the page as it is now. */
export class Region {
  readonly #root: () => HTMLElement;

  constructor(root: () => HTMLElement) {
    this.#root = root;
  }

  get root(): HTMLElement {
    return this.#root();
  }

  /** Testing Library's own queries, bound to this region. */
  get screen(): BoundFunctions<typeof queries> {
    return within(this.root);
  }

  within(element: Element): Region {
    return new Region(() => element as HTMLElement);
  }

  /** The shown elements with this role and, if given, a name that holds this phrase. Those in an open dialog hide those behind it. */
  all(role: string, name?: Phrase): HTMLElement[] {
    const found = elementsIn(this.root).filter((element) => {
      const handle = hasRole(element, role) && handleOf(element);
      return handle && !isAriaHidden(handle) && (name === undefined || isNamed(element, name));
    });
    return found.every(isCovered) ? found : found.filter((element) => !isCovered(element));
  }

  /** The first of `all`. Where there is none, the check fails and says what is there. */
  get(role: string, name?: Phrase): HTMLElement {
    const [first] = this.all(role, name);
    if (!first) throw notFound(this.root, role, name);
    return first;
  }

  /** Like `get`, but a second match fails too. */
  only(role: string, name?: Phrase): HTMLElement {
    const found = this.all(role, name);
    if (found.length <= 1) return found[0] ?? this.get(role, name);
    throw new CheckFailure(
      `exactly one ${roleWord(role)}${name === undefined ? '' : ` whose name contains ${describePhrase(name)}`}`,
      `${found.length}: ${listOf(found.map(describeBriefly))}`,
      {
        cause: `With several, nobody can tell which one the brief means. ${name === undefined ? 'Take the others off the page' : 'Give the others another name'}.`,
      },
    );
  }

  /** The shown elements that match a CSS selector. */
  select(selector = '*'): HTMLElement[] {
    const found =
      selector === '*' ? elementsIn(this.root) : this.root.querySelectorAll<HTMLElement>(selector);
    return Array.from(found).filter(isShown);
  }

  text(): string {
    return textOf(this.root);
  }

  shows(phrase: Phrase): boolean {
    return shows(this.root, phrase);
  }

  /** What the region shows, as a phrase to follow "Saw". */
  describe(): string {
    const text = this.text();
    return text === '' ? 'no text at all' : `the text ${quote(text)}`;
  }

  expectShown(phrase: Phrase, expected = `${describePhrase(phrase)} to be shown`): void {
    ensure(
      this.shows(phrase),
      expected,
      () => this.describe(),
      typeof phrase === 'string' ? { wanted: phrase } : {},
    );
  }

  expectNotShown(phrase: Phrase, expected = `${describePhrase(phrase)} not to be shown`): void {
    ensure(!this.shows(phrase), expected, () => this.describe(), {
      about: 'absence',
      ...(typeof phrase === 'string' && { unwanted: phrase }),
    });
  }
}
