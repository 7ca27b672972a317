import { type Choose, type Model, type Page, pressEnterIn, restless, under } from 'react-katas/kit';
import { type Source, Todos } from './page.tsx';

interface World {
  page: Page;
  list: Todos;
  words: string[];
}

const source = (choose: Choose): Source => choose(['page', 'store']);
const hasRows = ({ list }: World): boolean => list.visible.length > 0;
const row = ({ list }: World, choose: Choose): number => choose([...list.visible.keys()]);

export const model: Model<World> = {
  steps: 30,
  stories: [['add', 'twin', 'toggle', 'remove', 'twin', 'filter', 'add', 'toggle']],
  async start({ open, random }) {
    const list = await Todos.open(open);
    return { page: list.page, list, words: random.words(20) };
  },
  moves: {
    add: { under: 'dispatches', run: ({ list, words }, choose) => list.add(words.pop()!, source(choose)) },
    twin: {
      under: 'actions',
      when: hasRows,
      most: 3,
      run: ({ list }, choose) => list.add(list.visible[0]!.text, source(choose)),
    },
    toggle: {
      under: 'dispatches',
      when: hasRows,
      run: (world, choose) => world.list.toggle(row(world, choose), source(choose)),
    },
    remove: {
      under: 'dispatches',
      when: hasRows,
      run: (world, choose) => world.list.remove(row(world, choose), source(choose)),
    },
    filter: {
      under: 'dispatches',
      run: ({ list }, choose) => list.setFilter(choose(['active', 'done', 'all'] as const), source(choose)),
    },
    enter: {
      under: 'blank',
      most: 2,
      async run({ page }) {
        await pressEnterIn(page, page.only('textbox'));
        await page.fill(page.only('textbox'), '  ');
        await pressEnterIn(page, page.only('textbox'));
      },
    },
    restless: { ...restless('follows-store'), most: 2 },
  },
  expect({ list }) {
    list.expectStore();
    under('follows-store', () => list.expectPage());
  },
};
