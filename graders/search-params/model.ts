import { type Model, pressEnterIn, restless, under } from 'react-katas/kit';
import { makeItems, Search } from './page.ts';

interface World {
  page: Search['page'];
  search: Search;
  query: string;
  queries: string[];
}

const OTHERS = 'sort=new&page=0';
const addressFor = (query: string): string => `/?${OTHERS}${query && `&q=${encodeURIComponent(query)}`}`;

async function travel(world: World, move: () => Promise<void>): Promise<void> {
  world.query = await world.search.travel(move);
}

export const model: Model<World> = {
  steps: 30,
  stories: [
    ['goTo', 'goTo', 'typeThenBack', 'forward', 'fill', 'enter', 'thereAndBack', 'reload', 'clear', 'reload'],
    ['goTo', 'fillBackFill', 'fillBackFill'],
  ],
  async start({ open, random }, choose) {
    const { items, shared, single } = makeItems(random);
    const query = choose(['', shared]);
    const search = await Search.open(
      open,
      [...items, `Zoë's 100% a+b=c`, ...random.words(12).map((word) => `${word}-x`)],
      addressFor(query),
    );
    return {
      page: search.page,
      search,
      query,
      queries: [shared, single.toUpperCase(), '-x', '0', "ë's 100%", 'a+b=', '%20'],
    };
  },
  moves: {
    fill: {
      under: 'writes-query',
      run: (world, choose) => world.search.fill((world.query = choose(world.queries.toReversed()))),
    },
    typeFast: {
      under: 'writes-query',
      async run(world) {
        await world.page.clear(world.search.box);
        world.query = world.queries[0]!.slice(0, 3);
        await world.page.hurry(...Array.from(world.query, (key) => () => world.search.type(key)));
      },
    },
    thereAndBack: {
      under: 'writes-query',
      run: ({ page, search, query }) =>
        page.hurry(
          () => search.fill(`${query}z`),
          () => search.fill(query),
        ),
    },
    clear: {
      under: 'clears',
      when: ({ query }) => query,
      run: (world) => world.search.fill((world.query = '')),
    },
    enter: { under: 'keeps-parameters', most: 2, run: ({ page, search }) => pressEnterIn(page, search.box) },
    goTo: {
      under: 'follows-history',
      run: (world, choose) => travel(world, () => world.page.goTo(addressFor(choose(world.queries)))),
    },
    back: { under: 'follows-history', run: (world) => travel(world, () => world.page.back()) },
    forward: { under: 'follows-history', run: (world) => travel(world, () => world.page.forward()) },
    typeThenBack: {
      under: 'follows-history',
      async run(world) {
        const { page, search, query: before } = world;
        await travel(world, () =>
          page.hurry(
            () => search.fill(`${before}z`),
            () => page.back(),
          ),
        );
        // Where Back left the query as it was, what was typed may still be written.
        if (world.query === before) world.query = search.query;
      },
    },
    fillBackFill: {
      under: 'writes-query',
      most: 0,
      async run(world, choose) {
        const { page, search } = world;
        const query = `${world.query}z`;
        await search.fill(query);
        await travel(world, choose([() => page.back(), () => page.goTo(addressFor(''))]));
        await search.fill((world.query = query));
      },
    },
    reload: { under: 'reads-query', most: 3, run: ({ page }) => page.reload() },
    restless: { ...restless('follows-history'), most: 1 },
  },
  expect({ search, query }) {
    search.expectEverywhere(query);
    under('keeps-parameters', () => search.expectParameters(new URLSearchParams(OTHERS)));
  },
};
