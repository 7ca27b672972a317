import type { ComponentType } from 'react';
import {
  type Context,
  ensure,
  isNamed,
  listOf,
  type Page,
  quote,
  type Random,
  type Region,
  shows,
  textOf,
} from 'react-katas/kit';
import type { Product } from './product.ts';

interface Props {
  products: Product[];
}

const WORDS = { increase: ['increase'], decrease: ['decrease'], remove: ['remove', 'delete'] };
const SIGNS = { increase: ['+'], decrease: ['-', '−'], remove: [] };
export type LineButton = keyof typeof WORDS;

/** The prices end in 50, 05 and 99 cents, so that totals need both of their zeros. */
export function makeProducts(random: Random): [Product, Product, Product] {
  const make = (least: number, cents: number): Product => ({
    id: random.int(least, least + 9),
    name: random.word(),
    price: random.int(1, 40) * 100 + cents,
  });
  return [make(30, 50), make(10, 5), make(20, 99)];
}

export function expectTotals(region: Region, items: number, cents: number): void {
  region.expectShown(`Items: ${items}`);
  region.expectShown(`Total: $${(cents / 100).toFixed(2)}`);
}

/** Presses each "add" button once. On the whole page nothing marks a card, and a line may say "Add one" too. */
export async function addEverything<Own>(page: Page<Own>): Promise<void> {
  const isInLine = (button: Element): boolean => {
    const item = button.closest('li, [role="listitem"]');
    return item !== null && shows(item, 'Quantity:') && !shows(item, 'In cart:');
  };
  const buttons = (): HTMLElement[] => page.all('button', 'add').filter((button) => !isInLine(button));
  await page.step('added one of each product', async () => {
    page.get('button', 'add');
    for (const [index, first] of buttons().entries()) {
      const button = first.isConnected ? first : buttons()[index];
      if (button) await page.press(button);
    }
  });
}

/** The three components side by side, each card inside a Profiler. */
export class Shop {
  readonly page: Page<Props>;
  readonly #renders: Product[];
  /** Cards that miss the very first add are judged by `adds`, and not again with each line. */
  #doCardsCount: boolean | undefined;

  private constructor(page: Page<Props>, renders: Product[]) {
    this.page = page;
    this.#renders = renders;
  }

  static async open({ open }: Context, products: Product[]): Promise<Shop> {
    const renders: Product[] = [];
    const page = await open<Props>({
      step: 'opened a page with cards, a Cart and a CartSummary',
      props: { products },
      render({ exports, props, React }) {
        const exported = <Own,>(name: string): ComponentType<Own> => {
          ensure(exports[name], `App.tsx to export ${name}`, 'no such export', { about: 'export' });
          return exports[name] as ComponentType<Own>;
        };
        const Card = exported<{ product: Product }>('ProductCard');
        const Cart = exported<object>('Cart');
        const Summary = exported<object>('CartSummary');
        return (
          <>
            {props.products.map((product, index) => (
              <div key={product.id} data-part={product.id}>
                <React.Profiler id="card" onRender={() => renders.push(products[index]!)}>
                  <Card product={product} />
                </React.Profiler>
              </div>
            ))}
            <div data-part="cart">
              <Cart />
            </div>
            <div data-part="summary">
              <Summary />
            </div>
          </>
        );
      },
    });
    return new Shop(page, renders);
  }

  get summary(): Region {
    return this.#part('summary');
  }

  card(product: Product): Region {
    return this.#part(product.id);
  }

  async add(...products: Product[]): Promise<void> {
    for (const product of products) {
      await this.page.press(this.card(product).get('button', 'add'), `added ${quote(product.name)}`);
      this.#doCardsCount ??= this.card(product).shows('In cart: 1');
    }
  }

  /** A word decides before a sign does, since "Remove - 2 left" holds a minus. */
  async press(kind: LineButton, product: Product, quantity?: number): Promise<void> {
    const line = this.#line(product, quantity);
    const bySign = line
      .all('button', SIGNS[kind])
      .find((button) => !isNamed(button, Object.values(WORDS).flat()));
    // "Decrease (removes one)" is not the remove button.
    const byWord = line
      .all('button', WORDS[kind])
      .find((button) => kind !== 'remove' || !isNamed(button, WORDS.decrease));
    const button = byWord ?? bySign ?? line.get('button', WORDS[kind]);
    await this.page.press(button, `pressed ${kind} on the line of ${quote(product.name)}`);
    if (kind === 'remove') await this.page.confirm();
  }

  expectInCart(product: Product, quantity: number): void {
    const text = `In cart: ${quantity}`;
    this.card(product).expectShown(text, `the card of ${quote(product.name)} to show ${quote(text)}`);
  }

  /** A quantity of 0 expects no line. */
  expectLine(product: Product, quantity: number): void {
    const name = quote(product.name);
    const lines = this.#lines(product);
    ensure(lines.length === Math.min(quantity, 1), `${quantity ? 'one' : 'no'} line for ${name}`, () =>
      listOf(lines.map((line) => `the line ${quote(textOf(line))}`)),
    );
    const text = `Quantity: ${quantity}`;
    if (quantity > 0) this.#line(product).expectShown(text, `the line of ${name} to show ${quote(text)}`);
  }

  /** For a product whose name another line shows too. */
  expectSomeLine(product: Product, quantity: number): void {
    this.#line(product, quantity);
  }

  /** Just these lines, where twins may share a name. */
  expectLines(cart: ReadonlyMap<Product, number>): void {
    for (const [product, quantity] of cart) {
      const count = [...cart].filter(([other, its]) => other.name === product.name && its > 0).length;
      const lines = this.#lines(product);
      ensure(
        lines.length === count,
        `${count} ${count === 1 ? 'line' : 'lines'} for ${quote(product.name)}`,
        () => listOf(lines.map((line) => `the line ${quote(textOf(line))}`)),
      );
      if (quantity > 0) this.expectSomeLine(product, quantity);
    }
  }

  expectQuantity(product: Product, quantity: number): void {
    this.expectLine(product, quantity);
    if (this.#doCardsCount) this.expectInCart(product, quantity);
  }

  forgetRenders(): void {
    this.#renders.length = 0;
  }

  expectOnlyRendered(product: Product): void {
    const others = new Set(this.#renders.filter((one) => one !== product).map(({ name }) => quote(name)));
    ensure(
      others.size === 0,
      `only the card of ${quote(product.name)} to render`,
      `${listOf([...others])} render too`,
    );
  }

  /** A list inside a line is part of that line. */
  #lines(product: Product): HTMLElement[] {
    const items = this.#part('cart')
      .select('li, [role="listitem"]')
      .filter((item) => shows(item, product.name));
    return items.filter((item) => !items.some((outer) => outer !== item && outer.contains(item)));
  }

  /** A quantity picks among lines that show the same name. */
  #line(product: Product, quantity?: number): Region {
    const texts = quantity === undefined ? [product.name] : [product.name, `Quantity: ${quantity}`];
    const line = this.#lines(product).find((one) => texts.every((text) => shows(one, text)));
    ensure(line, `a list item in the cart that shows ${listOf(texts.map(quote))}`, () =>
      this.#part('cart').describe(),
    );
    return this.page.within(line);
  }

  #part(name: string | number): Region {
    const [part] = this.page.select(`[data-part="${name}"]`);
    ensure(part, 'the cards, the cart and the summary to stay on the page', () => this.page.describe());
    return this.page.within(part);
  }
}
