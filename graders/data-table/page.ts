import {
  type Context,
  describeValue,
  ensure,
  isTicked,
  listOf,
  type Page,
  plainCopy,
  quote,
  type Random,
  shows,
  spy,
  textOf,
} from 'react-katas/kit';
import type { Column, Row } from './starter/App.tsx';

export interface Food extends Row {
  name: string;
  stock: number;
}

interface Props {
  rows: Food[];
  columns: Column[];
  onSelectionChange: (ids: string[]) => void;
}

export const NAME: Column = { key: 'name', header: 'Name' };
export const STOCK: Column = { key: 'stock', header: 'Stock' };

/** One row for each stock figure, up to five. The names are in no order, and the ids give nothing away. */
export function makeRows(random: Random, stocks = [7, 0, 9, 2, 5]): Food[] {
  const names = random.words(5).sort();
  return stocks.map((stock, index) => ({ id: random.word(), name: names[[3, 1, 0, 4, 2][index]!]!, stock }));
}

/** The table, read by its headers. A row is known by its name. */
export class Table {
  readonly #names = new Set<string>();
  #reported = 0;

  private constructor(
    readonly page: Page<Props>,
    readonly calls: unknown[][],
  ) {}

  static async open(open: Context['open'], rows: Food[], columns = [NAME, STOCK]): Promise<Table> {
    const onSelectionChange = spy();
    const page = await open<Props>({
      props: { rows, columns, onSelectionChange },
      step: `opened a table of ${describe(rows)}`,
    });
    const table = new Table(page, onSelectionChange.calls);
    table.#learn(rows);
    return table;
  }

  header({ header }: Column): HTMLElement {
    const cells = this.page.select('table th');
    const cell = cells.find((each) => shows(each, header));
    ensure(cell, `a <table> with a <th> that shows ${quote(header)}`, () => this.page.describe());
    return cell;
  }

  cell(food: Food, column: Column): Element {
    const cell = cellUnder(this.header(column), this.row(food));
    ensure(cell, `a cell for ${quote(food.name)} under ${quote(column.header)}`, 'none there');
    return cell;
  }

  sortBy(column: Column): Promise<void> {
    const button = this.page.within(this.header(column)).get('button', column.header);
    return this.page.press(button, `pressed the ${quote(column.header)} header`);
  }

  flip(food: Food): Promise<void> {
    const box = this.#checkbox(food);
    this.#reported = this.calls.length;
    return this.page.press(box, `${isTicked(box) ? 'unticked' : 'ticked'} ${quote(food.name)}`);
  }

  setRows(rows: Food[]): Promise<void> {
    this.#learn(rows);
    const told = rows.length === 0 ? 'an empty array' : `new objects for ${describe(rows)}`;
    return this.page.setProps({ rows }, `changed rows to ${told}`);
  }

  expectOrder(foods: readonly Food[]): void {
    const names = this.page
      .select('table tr')
      .flatMap((row) => [...this.#names].find((name) => shows(row, name)) ?? []);
    ensure(
      names.join() === foods.map(({ name }) => name).join(),
      foods.length === 0 ? 'no rows' : `the rows ${describe(foods)}, in that order`,
      names.length === 0 ? 'no rows' : listOf(names.map(quote)),
    );
  }

  expectCell(food: Food, column: Column, text: string, wanted = true): void {
    const cell = this.cell(food, column);
    ensure(
      shows(cell, text) === wanted,
      `the ${quote(column.header)} cell of ${quote(food.name)} ${wanted ? 'to' : 'not to'} show ${quote(text)}`,
      () => (textOf(cell) === '' ? 'an empty cell' : quote(textOf(cell))),
    );
  }

  expectSorted(columns: readonly Column[], sorted?: Column, direction?: string): void {
    for (const column of columns) {
      const value = this.header(column).getAttribute('aria-sort');
      const wanted = column === sorted ? direction : 'none';
      ensure(
        (value ?? 'none') === wanted,
        `aria-sort="${wanted}" on the ${quote(column.header)} header`,
        value === null ? 'no aria-sort' : quote(value),
      );
    }
  }

  expectTicked(wanted: readonly Food[], among: readonly Food[]): void {
    const ticked = among.filter((food) => isTicked(this.#checkbox(food)));
    ensure(idsOf(ticked) === idsOf(wanted), `a tick on ${describe(wanted)}`, `a tick on ${describe(ticked)}`);
  }

  /** The last call since the last tick or untick. */
  expectReported(wanted: readonly Food[]): void {
    const call = this.calls.slice(this.#reported).at(-1);
    const ids = plainCopy(call?.[0]);
    ensure(
      Array.isArray(ids) && ids.map(String).sort().join() === idsOf(wanted),
      `onSelectionChange to be called with the ids ${describeValue(wanted.map(({ id }) => id))}`,
      call ? `it called with ${describeValue(ids)}` : 'no call',
    );
  }

  #learn(rows: readonly Food[]): void {
    for (const { name } of rows) this.#names.add(name);
  }

  row({ name }: Food): HTMLElement {
    const row = this.page.select('table tr').find((each) => shows(each, name));
    ensure(row, `a <tr> that shows ${quote(name)}`, () => this.page.describe());
    return row;
  }

  #checkbox(food: Food): HTMLElement {
    return this.page.within(this.row(food)).only('checkbox');
  }
}

function cellUnder(header: Element, row: Element): Element | undefined {
  const slots = slotsOf(header.closest('table')!);
  const cells = (slots.has(row) ? slots : slotsOf(row.closest('table')!)).get(row)!;
  return cells[slots.get(header.parentElement!)!.indexOf(header)];
}

/** The cell in each column of each row. One cell may span several of either. */
function slotsOf(table: Element): Map<Element, Element[]> {
  const rows = Array.from(table.querySelectorAll('tr')).filter((row) => row.closest('table') === table);
  const slots = new Map(rows.map((row): [Element, Element[]] => [row, []]));
  rows.forEach((row, index) => {
    let column = 0;
    for (const cell of row.cells) {
      while (slots.get(row)![column]) column++;
      const spanned = rows.slice(index, cell.rowSpan === 0 ? undefined : index + cell.rowSpan);
      for (const below of spanned.filter(({ parentElement }) => parentElement === row.parentElement)) {
        for (let across = 0; across < cell.colSpan; across++) slots.get(below)![column + across] = cell;
      }
    }
  });
  return slots;
}

function idsOf(foods: readonly Food[]): string {
  return foods
    .map(({ id }) => id)
    .sort()
    .join();
}

function describe(foods: readonly Food[]): string {
  return foods.length === 0 ? 'no row' : listOf(foods.map(({ name, stock }) => `${quote(name)} (${stock})`));
}
