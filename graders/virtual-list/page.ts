import {
  type Context,
  ensure,
  listOf,
  measure,
  scrollsWith,
  type Page,
  quote,
  type Random,
  shows,
  styleOf,
  textOf,
} from 'react-katas/kit';
import { expect } from 'vitest';

const ROWS = 'li:not([role]), [role="listitem"]';
export const BOX_HEIGHT = 400;
export const ROW_HEIGHT = 40;

const LIST_MARGIN = 'Browsers give <ul> and <ol> a margin of 16px. Set it to 0.';

interface Props {
  items: string[];
}

export function makeItems(random: Random, count: number): string[] {
  const words = random.words(13);
  return Array.from({ length: count }, (_, index) => `${words[index % words.length]} ${index}`);
}

/** The scrolling box and the rows in it. */
export class List {
  page!: Page<Props>;
  /** The most rows that the document has held, however briefly. */
  mostRows = 0;

  private constructor(public items: string[]) {}

  static async open(open: Context['open'], items: string[]): Promise<List> {
    const list = new List(items);
    list.page = await open({
      props: { items },
      step: `opened a list of ${items.length} items`,
      onRender: ({ root }) => (list.mostRows = Math.max(list.mostRows, root.querySelectorAll(ROWS).length)),
    });
    return list;
  }

  get box(): HTMLElement {
    const box = this.#findBox();
    ensure(box, 'a box with overflow-y set to auto or scroll', 'no element that scrolls');
    return box;
  }

  /** The scroll position at which the last row is in view. */
  get end(): number {
    return Math.max(0, this.items.length * ROW_HEIGHT - BOX_HEIGHT);
  }

  rows(): HTMLElement[] {
    return this.page.select(ROWS);
  }

  /** The row that shows an item whose text is unique. */
  row(index: number): HTMLElement {
    const item = this.items[index]!;
    const row = this.rows().find((each) => shows(each, item));
    ensure(row, `a list item that shows ${quote(item)}`, () => describeRows(this.rows()));
    return row;
  }

  scrollTo(top: number): Promise<void> {
    return this.page.scroll(this.box, top);
  }

  async setItems(items: string[]): Promise<void> {
    const oldBox = this.#findBox();
    const oldTop = oldBox?.scrollTop;
    this.items = items;
    await this.page.setProps({ items }, `changed items to ${items.length} others`);
    // A new box starts at the top, with no event to say so.
    let told = this.#findBox() === oldBox ? oldTop : 0;
    // A browser pulls the position back when the content shrinks, and reports every move.
    for (let frame = 0, box; frame < 10 && (box = this.#findBox()); frame++) {
      const top = Math.min(box.scrollTop, Math.max(0, measure(box, 'scrollHeight') - BOX_HEIGHT));
      if (top === told) return;
      await this.page.scroll(box, top, '');
      told = top;
    }
  }

  expectFullHeight(): void {
    const contentHeight = measure(this.box, 'scrollHeight');
    const wanted = this.items.length * ROW_HEIGHT;
    const cause = [16, 32].includes(contentHeight - wanted) ? LIST_MARGIN : undefined;
    ensure(contentHeight === wanted, `the content to be ${wanted}px high`, `${contentHeight}px`, cause);
  }

  /** Every row in view is in its place, and nothing else is in view. */
  expectView(): void {
    const { box } = this;
    const { scrollTop } = box;
    ensure(
      this.rows().every((row) => scrollsWith(row, box)),
      'the rows to scroll with the box',
      'them positioned against the page',
      'position: absolute counts from the nearest positioned element. Give the list position: relative.',
    );
    const placed = this.rows().map((row) => ({ row, top: measure(row, 'top', box) }));
    const inView = placed.filter(({ top }) => top + ROW_HEIGHT > scrollTop && top < scrollTop + BOX_HEIGHT);
    const first = Math.floor(scrollTop / ROW_HEIGHT);
    const wanted = this.items.slice(first, Math.ceil((scrollTop + BOX_HEIGHT) / ROW_HEIGHT));
    wanted.forEach((item, offset) => {
      const place = (first + offset) * ROW_HEIGHT;
      if (inView.some(({ row, top }) => top === place && shows(row, item))) return;
      const astray = placed.find(({ row }) => shows(row, item));
      ensure(
        false,
        `${quote(item)} to start ${place}px from the top`,
        astray ? `it at ${astray.top}px` : describeRows(this.rows()),
        astray?.top === place + 16 ? LIST_MARGIN : undefined,
      );
    });
    ensure(inView.length === wanted.length, `${wanted.length} rows in view`, () =>
      describeRows(inView.map(({ row }) => row)),
    );
  }

  expectAnnounced(index: number): void {
    const row = this.row(index);
    const of = `of ${quote(this.items[index]!)}`;
    expect(row.getAttribute('aria-posinset'), `the aria-posinset ${of}`).toBe(String(index + 1));
    expect(row.getAttribute('aria-setsize'), `the aria-setsize ${of}`).toBe(String(this.items.length));
  }

  /** The innermost scrolling element around the rows, or any when there are no rows. */
  #findBox(): HTMLElement | undefined {
    const row = this.page.root.querySelector(ROWS);
    return this.page
      .select()
      .findLast(
        (element) =>
          (!row || (element !== row && element.contains(row))) &&
          /(auto|scroll)$/.test(styleOf(element, 'overflow-y', 'overflow')),
      );
  }
}

export function describeRows(rows: readonly Element[]): string {
  const texts = rows.map((row) => quote(textOf(row)));
  if (rows.length === 0) return 'no rows';
  return rows.length <= 3 ? listOf(texts) : `${rows.length} rows, from ${texts[0]} to ${texts.at(-1)}`;
}
