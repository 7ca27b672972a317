import { ensure, type Model, type Random, restless, under } from 'react-katas/kit';
import { List, ROW_HEIGHT } from './page.ts';

interface World {
  page: List['page'];
  list: List;
  random: Random;
}

const itemsOf = (word: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${word} ${index}`);
const scrolls = ({ list }: World): boolean => list.end > 0;
const scrollBy = ({ list }: World, by: number): Promise<void> =>
  list.scrollTo(Math.max(0, Math.min(list.box.scrollTop + by, list.end)));

export const model: Model<World> = {
  steps: 36,
  stories: [['jump', 'emptyAndRefill', 'nudge']],
  async start({ open, random }, choose) {
    const list = await List.open(open, itemsOf(random.word(), choose([600, 0])));
    return { page: list.page, list, random };
  },
  moves: {
    nudge: {
      under: 'edges',
      when: scrolls,
      run: (world, choose) => scrollBy(world, choose([39, 1, -41, 3 * ROW_HEIGHT, -1])),
    },
    jump: {
      under: 'scrolls',
      when: scrolls,
      run: ({ list }, choose) => list.scrollTo(choose([list.end, Math.floor(list.end / 2), 0])),
    },
    flick: {
      under: 'scrolls',
      when: scrolls,
      run: (world, choose) =>
        world.page.sweep(
          ...choose([
            [900, 2500],
            [-700, -1300, 4100],
            [3000, -3000],
          ]).map((by) => () => scrollBy(world, by)),
        ),
    },
    newItems: {
      under: 'new-items',
      run: ({ list, random }, choose) =>
        list.setItems(itemsOf(random.word(), choose([900, 11, list.items.length, 1, 400, 0, 51]))),
    },
    growOrShrink: {
      under: 'new-items',
      run: ({ list, random }, choose) =>
        list.setItems(
          choose([
            [...list.items, ...itemsOf(random.word(), 150)],
            list.items.slice(1),
            list.items.toReversed(),
          ]),
        ),
    },
    emptyAndRefill: {
      under: 'new-items',
      most: 0,
      async run({ list }) {
        const { items } = list;
        await list.setItems([]);
        await list.setItems(items);
      },
    },
    restless: { ...restless('scrolls'), most: 2 },
  },
  expect({ list }) {
    under('few-rows', () =>
      ensure(list.mostRows <= 50, 'at most 50 rows in the document', String(list.mostRows)),
    );
    if (list.items.length === 0) return ensure(list.rows().length === 0, 'no rows', 'some');
    if (list.items.length >= 10) under('full-height', () => list.expectFullHeight());
    list.expectView();
    under('announces', () => list.expectAnnounced(Math.floor(list.box.scrollTop / ROW_HEIGHT)));
  },
};
