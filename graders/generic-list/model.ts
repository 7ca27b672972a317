import { type Model, type Page, restless, under } from 'react-katas/kit';
import { type Item, List, makeItems, type Props } from './page.tsx';

interface World {
  page: Page<Props>;
  list: List;
  /** Every item that the parent may pass. */ all: Item[];
  keyCheck: string;
}

const absent = ({ list, all }: World): Item[] =>
  all.filter(({ code }) => !list.items.some((item) => item.code === code));
const hasItems = ({ list }: World): boolean => list.items.length > 0;

export const model: Model<World> = {
  stories: [['note', 'remove', 'remove', 'add', 'note', 'add', 'rotate', 'reword']],
  async start({ open, random }, choose) {
    const all = makeItems(random, 4);
    const byName = choose([true, false]);
    const list = await List.open(open, all.slice(0, 2), byName ? 'code' : (item) => item.code);
    return { page: list.page, list, all, keyCheck: byName ? 'keys-by-name' : 'keys-by-function' };
  },
  moves: {
    note: {
      under: 'rows',
      when: hasItems,
      run: ({ list }, choose) => list.note(choose(list.items), choose(['one', 'two', 'three'])),
    },
    add: {
      under: 'rows',
      when: (world) => absent(world).length > 0,
      run: (world, choose) =>
        world.list.pass([choose(absent(world)), ...world.list.items], 'added an item at the top'),
    },
    remove: {
      under: 'rows',
      when: hasItems,
      run({ list }, choose) {
        const gone = choose(list.items);
        return list.pass(
          list.items.filter((item) => item !== gone),
          `removed "${gone.name}"`,
        );
      },
    },
    rotate: {
      under: 'rows',
      when: hasItems,
      run: ({ list }) =>
        list.pass([...list.items.slice(1), list.items[0]!], 'moved the first item to the end'),
    },
    reword: { under: 'rows', when: hasItems, most: 4, run: ({ list }) => list.reword() },
    restless: { ...restless('rows', undefined, 0), most: 3 },
  },
  expect({ list, keyCheck }) {
    under('rows', () => list.expectRows());
    under(keyCheck, () => list.expectNotes());
  },
};
