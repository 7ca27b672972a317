import { type Model, type Move, pressEnterIn, quote, type Random, restless, under } from 'react-katas/kit';
import { makeData, matching, ProductList } from './page.tsx';
import type { Product } from './starter/types.ts';

interface World {
  page: ProductList['page'];
  list: ProductList;
  random: Random;
  products: Product[];
  currency: string;
  word: string;
  query: string;
  starred: Product[];
}

const inView = ({ products, query }: World): Product[] => matching(products, query);
const isStarred = ({ starred }: World, { id }: Product): boolean => starred.some((one) => one.id === id);

function star(world: World, product: Product): Promise<void> {
  world.starred = isStarred(world, product)
    ? world.starred.filter(({ id }) => id !== product.id)
    : [...world.starred, product];
  return world.list.star(product);
}

/** The parent passes other products. Only the rows of those that are new objects may render. */
const pass = (step: string, change: (world: World) => Product[]): Move<World> => ({
  under: 'parent-is-cheap',
  run(world) {
    const before = world.products;
    const products = (world.products = change(world));
    return world.list.expectRenders(
      products.filter((one) => !before.includes(one)),
      () => world.page.setProps({ products }, step),
    );
  },
});

export const model: Model<World> = {
  steps: 40,
  stories: [['starTwo', 'search', 'star', 'search']],
  async start({ open, random }) {
    const { products, currency, query: word } = makeData(random);
    products[1]!.id = 0;
    const list = await ProductList.open(open, { products, currency });
    return { page: list.page, list, random, products, currency, word, query: '', starred: [] };
  },
  moves: {
    search: {
      under: 'typing-is-cheap',
      run: (world, choose) =>
        world.list.expectRenders([], () =>
          world.list.search((world.query = choose([world.word, '', 'zzz', world.word.slice(1, 3), '']))),
        ),
    },
    star: {
      under: 'starring-is-cheap',
      when: (world) => inView(world).length > 0,
      run(world, choose) {
        const product = choose(inView(world).slice(0, 3));
        return world.list.expectRenders([product], () => star(world, product));
      },
    },
    starTwo: {
      under: 'stars',
      when: (world) => inView(world).length > 1,
      run: (world) =>
        world.page.hurry(
          ...inView(world)
            .slice(0, 2)
            .map((one) => () => star(world, one)),
        ),
    },
    rename: pass('renamed the second product', ({ products, random, word }) =>
      products.with(1, {
        ...products[1]!,
        name: `${random.word()} ${products[1]!.name.toLowerCase().includes(word) ? 'new' : word}`,
      }),
    ),
    add: pass('added a product', ({ products, random, word }) => [
      ...products,
      { id: 100 + random.int(0, 1e6), name: `${random.word()} ${word}`, price: 0 },
    ]),
    remove: pass('removed a product', (world) =>
      world.products.filter(
        (one, _, all) => all.length < 5 || one !== all.findLast((each) => !isStarred(world, each)),
      ),
    ),
    reverse: pass('reversed the products', ({ products }) => products.toReversed()),
    currency: {
      under: 'follows-props',
      run: (world, choose) =>
        world.page.setProps(
          { currency: (world.currency = choose(['NOK', 'EUR'])) },
          `changed the currency to ${quote(world.currency)}`,
        ),
    },
    enter: { under: 'searches', most: 1, run: ({ page }) => pressEnterIn(page, page.only('textbox')) },
    restless: {
      under: 'parent-is-cheap',
      most: 2,
      run: (world, choose) => world.list.expectRenders([], () => restless<World>('').run(world, choose)),
    },
  },
  expect(world) {
    const { page, list, currency, starred } = world;
    under('follows-props', () => list.expectRows(inView(world), currency, starred));
    under('stars', () => page.expectShown(`Starred: ${starred.length}`));
  },
};
