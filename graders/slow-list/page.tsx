import { type Context, ensure, listOf, type Page, quote, type Random, textOf } from 'react-katas/kit';
import { expect } from 'vitest';
import type { Product, Props, RowProps } from './starter/types.ts';

type Data = Omit<Props, 'Row'>;

/** Eight products. Every other one, the first excepted, ends in the word that is given as `query`. */
export function makeData(random: Random): Data & { query: string } {
  const query = random.word();
  const ids = random.shuffle([11, 12, 13, 14, 15, 16, 17, 18]);
  const products = ids.map((id, index) => {
    const name = `${random.word()} ${index % 2 === 1 ? query : random.word()}`;
    return { id, name: name.replace(/\b\w/g, (letter) => letter.toUpperCase()), price: random.int(2, 99) };
  });
  return { products, query, currency: random.pick(['CHF', 'JPY', 'SEK']) };
}

export const matching = (products: Product[], query: string): Product[] =>
  products.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));

/** The page, given a memoised Row that notes each of its renders. */
export class ProductList {
  readonly page: Page<Data>;
  readonly #rendered: Set<string>;

  static async open(open: Context['open'], { products, currency }: Data): Promise<ProductList> {
    const rendered = new Set<string>();
    // Props of the wrong shape are shown as they are, for the checks to report.
    function PlainRow({ product, format, starred, onStar }: Partial<RowProps>) {
      rendered.add(String(product?.name));
      return (
        <li data-product={product?.name}>
          <button type="button" onClick={() => onStar?.(product!.id)}>
            {starred ? '★' : '☆'}
          </button>
          {`${product?.name} ${product?.price} ${format?.currency}`}
        </li>
      );
    }
    let Row: Props['Row'] | undefined;
    const page = await open<Data>({
      props: { products, currency },
      render: ({ App, props, React }) => <App {...props} {...{ Row: (Row ??= React.memo(PlainRow)) }} />,
    });
    return new ProductList(page, rendered);
  }

  private constructor(page: Page<Data>, rendered: Set<string>) {
    this.page = page;
    this.#rendered = rendered;
  }

  names(): string[] {
    return this.#rows().map((row) => row.dataset.product ?? '');
  }

  search(query: string): Promise<void> {
    const box = this.page.only('textbox');
    return query === '' ? this.page.clear(box) : this.page.fill(box, query, `searched for ${quote(query)}`);
  }

  star({ name }: Product): Promise<void> {
    const row = this.#rows().find((one) => one.dataset.product === name);
    ensure(row, `a row for ${quote(name)}`, () => `only ${listOf(this.names().map(quote))}`);
    return this.page.press(this.page.within(row).get('button'), `pressed the star of ${quote(name)}`);
  }

  expectRows(products: Product[], currency: string, starred: Product[] = []): void {
    const expected = products.map(
      ({ id, name, price }) =>
        `${starred.some((one) => one.id === id) ? '★' : '☆'} ${name} ${price} ${currency}`,
    );
    expect(
      this.#rows().map((row) => textOf(row)),
      'the rows',
    ).toEqual(expected);
  }

  /** Of the rows that are shown both before and after the action, none renders but those of `allowed`. */
  async expectRenders(allowed: Product[], action: () => unknown): Promise<void> {
    const before = this.names();
    this.#rendered.clear();
    await action();
    const needless = this.names().filter(
      (name) =>
        before.includes(name) && this.#rendered.has(name) && !allowed.some((one) => one.name === name),
    );
    ensure(
      needless.length === 0,
      allowed.length === 0
        ? 'no row that stays to render'
        : `only ${listOf(allowed.map(({ name }) => quote(name)))} to render`,
      () =>
        `${needless.length} needless ${needless.length === 1 ? 'render' : 'renders'}: ${listOf(needless.map(quote))}`,
    );
  }

  #rows(): HTMLElement[] {
    return this.page.select('[data-product]');
  }
}
