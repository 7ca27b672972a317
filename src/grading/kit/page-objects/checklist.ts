import { ensure } from '../../browser/failure.ts';
import { textOf } from '../../browser/style/shown-text.ts';
import { listOf, quote } from '../../browser/wording.ts';
import { isNamed, isTicked, roleOf, shortestNamed } from '../find/controls.ts';
import { shows } from '../find/match.ts';
import { opensChoices } from '../find/selects.ts';
import type { Page } from '../page.ts';

const DELETE = ['delete', 'remove'];

export interface ChecklistItem {
  text: string;
  ticked: boolean;
}

/** An item's text, or its text and tick where two have the same text. */
type Which = string | ChecklistItem;

interface Row extends ChecklistItem {
  element: HTMLElement;
  checkbox: HTMLElement;
}

export const ticked = (text: string): ChecklistItem => ({ text, ticked: true });
export const unticked = (text: string): ChecklistItem => ({ text, ticked: false });

/** A list whose items are added from a text box, ticked and deleted. Their order is never judged. */
export class Checklist {
  readonly page: Page;
  readonly #added = new Set<string>();
  /** Once an item has been found, the markup is not why none is. */
  #hadRows = false;

  constructor(page: Page) {
    this.page = page;
  }

  box(): HTMLInputElement {
    const boxes = this.outsideItems('textbox');
    // A filter may be a select that can be typed in.
    const plain = boxes.length > 1 ? boxes.filter((one) => !opensChoices(one)) : boxes;
    return (plain.length === 1 ? plain[0] : this.page.only('textbox')) as HTMLInputElement;
  }

  addButton(): HTMLElement {
    // The shortest name wins: "Add" before "Add examples".
    const button = shortestNamed(this.outsideItems('button', 'add'));
    if (!button) this.page.get('button', 'add');
    ensure(button, 'an add button outside the items', 'one only inside an item');
    return button;
  }

  outsideItems(role: string, name?: string | RegExp): HTMLElement[] {
    const items = Array.from(this.#checkboxes().keys());
    return this.page.all(role, name).filter((control) => !items.some((item) => item.contains(control)));
  }

  async add(...texts: string[]): Promise<void> {
    for (const text of texts) {
      this.#added.add(text);
      await this.page.step(
        text === '' ? 'pressed the add button with nothing typed' : `added ${quote(text)}`,
        async () => {
          await this.page.fill(this.box(), text);
          await this.page.press(this.addButton());
        },
      );
    }
  }

  /** Types a key at a time into the emptied box, and leaves the focus there. */
  async type(text: string): Promise<void> {
    this.#added.add(text);
    await this.page.fill(this.box(), '', text === '' ? 'left the box empty' : '');
    if (text !== '') await this.page.type(this.box(), text, `typed ${quote(text)}`);
  }

  toggle(which: Which): Promise<void> {
    const row = this.#row(which);
    return this.page.press(row.checkbox, `${row.ticked ? 'unticked' : 'ticked'} ${describe(which)}`);
  }

  /** Presses the item's label, where it has one for a checkbox; else the checkbox. */
  toggleByLabel(which: Which): Promise<void> {
    const labels = this.page.within(this.#row(which).element).select('label') as HTMLLabelElement[];
    const label = labels.find(({ control }) => control && roleOf(control) === 'checkbox');
    return label ? this.page.press(label, `pressed the label of ${describe(which)}`) : this.toggle(which);
  }

  remove(which: Which): Promise<void> {
    return this.page.step(`deleted ${describe(which)}`, async () => {
      const { element } = this.#row(which);
      // The button may appear only under the pointer.
      if (this.page.within(element).all('button', DELETE).length === 0) {
        await this.page.hover(element);
      }
      const row = this.page.within(this.#row(which).element);
      // With the item's text in the name, a "Remove note" button is not mistaken for it.
      const named = row.all('button', DELETE).find((button) => isNamed(button, textIn(which)));
      await this.page.press(named ?? row.get('button', DELETE));
      await this.page.confirm();
    });
  }

  items(): ChecklistItem[] {
    return this.#rows();
  }

  expectTexts(...texts: string[]): void {
    this.#expect(
      texts.map(quote),
      this.#rows().map(({ text }) => (text === '' ? 'an item with no text' : quote(text))),
    );
  }

  expectItems(...items: ChecklistItem[]): void {
    this.#expect(items.map(withTick), this.#rows().map(withTick));
  }

  expectEmptyBox(): void {
    const { value } = this.box();
    ensure(value === '', 'the box to be empty', `${quote(value)} in it`);
  }

  #expect(expected: string[], seen: string[]): void {
    this.#hadRows ||= seen.length > 0;
    if (expected.toSorted().join('\n') === seen.toSorted().join('\n')) return;
    const tell = (items: string[]): string => (items.length === 0 ? 'no items' : listOf(items));
    ensure(false, tell(expected), tell(seen), this.#hadRows ? undefined : this.#whyNoItems());
  }

  #whyNoItems(): string | undefined {
    const text = Array.from(this.#added).find((one) => one.trim() !== '' && this.page.shows(one));
    return text && `${quote(text)} is on the page, but an item is an <li> with a checkbox inside it.`;
  }

  #row(which: Which): Row {
    const rows = this.#rows();
    const row = rows.find(
      (one) => one.text === textIn(which) && (typeof which === 'string' || one.ticked === which.ticked),
    );
    if (!row) this.#expect([`${describe(which)} in the list`], rows.map(withTick));
    return row!;
  }

  /** A row may show more than its text (a number, a date, its buttons), so it goes by the added text that it holds. */
  #rows(): Row[] {
    const added = Array.from(this.#added).filter((text) => text.trim() !== '');
    return Array.from(this.#checkboxes(), ([element, checkbox]) => {
      const held = added.filter((text) => shows(element, text));
      return {
        element,
        checkbox,
        ticked: isTicked(checkbox),
        text: held.length === 1 ? held[0]! : textOf(element, (part) => part.localName === 'button'),
      };
    });
  }

  /** Each item's element, with its first checkbox. */
  #checkboxes(): Map<HTMLElement, HTMLElement> {
    const found = new Map<HTMLElement, HTMLElement>();
    for (const checkbox of this.page.all('checkbox')) {
      const item = checkbox.closest<HTMLElement>('li, [role="listitem"]');
      if (item && !found.has(item)) found.set(item, checkbox);
    }
    return found;
  }
}

function textIn(which: Which): string {
  return typeof which === 'string' ? which : which.text;
}

function describe(which: Which): string {
  return typeof which === 'string'
    ? quote(which)
    : `the ${which.ticked ? '' : 'un'}ticked ${quote(which.text)}`;
}

function withTick(item: ChecklistItem): string {
  return `${item.ticked ? '☑' : '☐'} ${item.text}`;
}
