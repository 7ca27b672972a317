import { checklistMoves, type ListWorld, type Model, under } from 'react-katas/kit';
import { ShoppingList } from './page.ts';

export const model: Model<ListWorld & { list: ShoppingList }> = {
  stories: [
    ['tickTwinByLabel'],
    ['addMany', 'tickByLabel', 'twoAtOnce', 'add', 'tick'],
    ['addTwo', 'tick', 'tick', 'remove', 'remove', 'addTwo', 'draft', 'tick', 'remove'],
  ],
  steps: 30,
  async start({ open, random }) {
    const page = await open();
    return { page, random, list: new ShoppingList(page), items: [] };
  },
  moves: checklistMoves({ add: 'adds', blank: 'ignores-blank', tick: 'ticks', remove: 'deletes' }),
  expect({ list, items }) {
    list.expectItems(...items);
    under('count-keeps-up', () => list.expectLeft(items.filter(({ ticked }) => !ticked).length));
  },
};
