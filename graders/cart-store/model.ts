import { type Model, type Move, type Page, restless, under } from 'react-katas/kit';
import { addEverything, expectTotals, type LineButton, makeProducts, Shop } from './page.tsx';
import type { Product } from './product.ts';

interface World {
  page: Shop['page'];
  shop: Shop;
  cart: Map<Product, number>;
}

/** Those whose line can be told from a twin's by its quantity. */
const withLines = ({ cart }: World): Product[] =>
  [...cart].flatMap(([product, quantity]) =>
    quantity > 0 &&
    ![...cart].some(([other, its]) => other !== product && other.name === product.name && its === quantity)
      ? product
      : [],
  );

function add({ shop, cart }: World, product: Product): Promise<void> {
  cart.set(product, cart.get(product)! + 1);
  return shop.add(product);
}

const onLine = (
  button: LineButton,
  check: string,
  change: (quantity: number) => number,
  among = (all: Product[]): Product[] => all,
): Move<World> => ({
  under: check,
  when: (world) => among(withLines(world)).length > 0,
  async run(world, choose) {
    const { shop, cart } = world;
    const product = choose(among(withLines(world)));
    shop.forgetRenders();
    await shop.press(button, product, cart.get(product));
    cart.set(product, change(cart.get(product)!));
    under('cart-renders-one-card', () => shop.expectOnlyRendered(product));
  },
});

export const parts: Model<World> = {
  steps: 45,
  stories: [
    ['addFree', 'increase', 'decrease', 'decrease'],
    ['addAll', 'add', 'twinDown', 'addAll', 'twinDown'],
    ['addAll', 'increase', 'add', 'remove', 'remove', 'add', 'remove'],
    ['addTen', 'increase', 'decrease', 'decrease', 'remount', 'remove', 'add'],
  ],
  async start(context) {
    const [first, second, third] = makeProducts(context.random);
    const products = [
      { ...first, price: 5 },
      { id: 40, name: context.random.word(), price: 0 },
      { ...second, price: 1999 },
      { ...third, price: 1999 },
      { ...second, price: 1999, id: 0 },
    ];
    const shop = await Shop.open(context, products);
    return { page: shop.page, shop, cart: new Map(products.map((product) => [product, 0])) };
  },
  moves: {
    add: { under: 'adds', run: (world, choose) => add(world, choose([...world.cart.keys()].toReversed())) },
    addFree: {
      under: 'adds',
      most: 0,
      run: (world) =>
        add(
          world,
          [...world.cart.keys()].find(({ price }) => price === 0)!,
        ),
    },
    addTwice: {
      under: 'adds',
      run(world, choose) {
        const product = choose([...world.cart.keys()]);
        return world.page.hurry(
          () => add(world, product),
          () => add(world, product),
        );
      },
    },
    addAll: {
      under: 'lists-lines',
      most: 1,
      async run(world) {
        for (const product of world.cart.keys()) await add(world, product);
      },
    },
    addTen: {
      under: 'adds',
      most: 0,
      async run(world) {
        for (let count = 0; count < 10; count++) await add(world, [...world.cart.keys()][0]!);
      },
    },
    increase: onLine('increase', 'changes-quantity', (quantity) => quantity + 1),
    decrease: onLine('decrease', 'changes-quantity', (quantity) => quantity - 1),
    twinDown: {
      ...onLine(
        'decrease',
        'lines-told-apart-by-id',
        (quantity) => quantity - 1,
        (all) => all.filter(({ price }) => price > 5).slice(0, 1),
      ),
      most: 0,
    },
    remove: onLine('remove', 'removes', () => 0),
    remount: { under: 'outlives-components', most: 3, run: ({ page }) => page.remount() },
    restless: { ...restless('outlives-components'), most: 2 },
  },
  expect({ shop, cart }) {
    for (const [product, quantity] of cart) shop.expectInCart(product, quantity);
    under('lists-lines', () => shop.expectLines(cart));
    const sum = (worth: (product: Product) => number): number =>
      [...cart].reduce((total, [product, quantity]) => total + quantity * worth(product), 0);
    under('totals-stay-current', () =>
      expectTotals(
        shop.summary,
        sum(() => 1),
        sum(({ price }) => price),
      ),
    );
  },
};

export const app: Model<{ page: Page<{ products: Product[] }>; products: Product[]; rounds: number }> = {
  steps: 0,
  stories: [['addAll', 'remount', 'newArray', 'addAll']],
  async start({ open, random }) {
    const products: Product[] = makeProducts(random);
    return { page: await open({ props: { products } }), products, rounds: 0 };
  },
  moves: {
    addAll: { under: 'whole-page', run: (world) => (world.rounds++, addEverything(world.page)) },
    remount: { under: 'outlives-components', run: ({ page }) => page.remount() },
    newArray: {
      under: 'whole-page',
      run: ({ page, products }) =>
        page.setProps({ products: products.toReversed() }, 'passed the products in another order'),
    },
  },
  expect: ({ page, products, rounds }) =>
    expectTotals(page, 3 * rounds, rounds * products.reduce((sum, { price }) => sum + price, 0)),
};
