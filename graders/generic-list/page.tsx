import type { ReactNode } from 'react';
import { type Context, ensure, type Page, quote, type Random, shows } from 'react-katas/kit';
import { expect } from 'vitest';

export interface Item {
  code: number;
  name: string;
}
export interface Props {
  items: Item[];
  itemKey: keyof Item | ((item: Item) => string | number);
  renderItem: (item: Item, index: number) => ReactNode;
}

export const makeItems = (random: Random, count: number): Item[] =>
  random.words(count).map((name, code) => ({ code, name }));

/** Each row has a box whose text only the page holds, so a row that is made anew loses it. */
function rowsWith(word: string): Props['renderItem'] {
  return ({ name }, index) => (
    <label>
      {`${name} ${word} ${index}`} <input />
    </label>
  );
}

export class List {
  page!: Page<Props>;
  items: Item[] = [];
  #word = 'at';
  readonly #notes = new Map<number, string>();

  static async open(open: Context['open'], items: Item[], itemKey: Props['itemKey']): Promise<List> {
    const list = new List();
    list.items = items;
    const step = `passed items with the codes ${items.map(({ code }) => code).join(', ')} and itemKey=${typeof itemKey === 'string' ? quote(itemKey) : '{(item) => item.code}'}`;
    list.page = await open<Props>({
      props: { items, itemKey, renderItem: rowsWith(list.#word) },
      step,
      render({ App, props, React }) {
        // A function of the page's own kind, so that `itemKey instanceof Function` holds as it does in a browser.
        const inPage =
          typeof itemKey === 'string'
            ? itemKey
            : Object.setPrototypeOf(
                (item: Item) => itemKey(item),
                Object.getPrototypeOf(React.createElement),
              );
        return <App {...props} itemKey={inPage} />;
      },
    });
    return list;
  }

  pass(items: Item[], step: string): Promise<void> {
    this.items = items.map((item) => ({ ...item }));
    for (const code of this.#notes.keys())
      if (!items.some((item) => item.code === code)) this.#notes.delete(code);
    return this.page.setProps({ items: this.items }, step);
  }

  /** The items stay the very same array. */
  reword(): Promise<void> {
    this.#word = this.#word === 'at' ? 'in place' : 'at';
    return this.page.setProps(
      { renderItem: rowsWith(this.#word) },
      `passed a renderItem that writes ${quote(this.#word)} before the index`,
    );
  }

  note({ code, name }: Item, text: string): Promise<void> {
    this.#notes.set(code, text);
    return this.page.fill(
      this.page.get('textbox', name),
      text,
      `typed ${quote(text)} in the row of ${quote(name)}`,
    );
  }

  expectRows(): void {
    const { page, items } = this;
    const rows = page.select('li').filter((row) => items.length > 0 || !shows(row, 'No items'));
    expect(rows.length, 'the number of <li> rows').toBe(items.length);
    for (const [index, { name }] of items.entries())
      page.within(rows[index]!).expectShown(`${name} ${this.#word} ${index}`);
    if (items.length === 0) page.expectShown('No items');
    else page.expectNotShown('No items');
  }

  expectNotes(): void {
    for (const { code, name } of this.items) {
      const [note, { value }] = [
        this.#notes.get(code) ?? '',
        this.page.get('textbox', name) as HTMLInputElement,
      ];
      ensure(value === note, `the box of ${quote(name)} to hold ${quote(note)}`, quote(value));
    }
  }
}
