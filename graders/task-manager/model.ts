import { type ChecklistItem, checklistMoves, type ListWorld, type Model } from 'react-katas/kit';
import { type Filter, TaskList } from './page.ts';

interface World extends ListWorld {
  list: TaskList;
  filter: Filter;
}

const inView = ({ items, filter }: World): ChecklistItem[] =>
  items.filter(({ ticked }) => filter !== (ticked ? 'Active' : 'Completed'));
const hasTasks = ({ items }: World): boolean => items.length > 0;

export const model: Model<World> = {
  stories: [
    ['tickTwinByLabel'],
    ['add', 'tick', 'reload', 'tick', 'reload', 'filter', 'add', 'reload'],
    ['addMany', 'remove', 'add', 'tickByLabel', 'reload', 'add', 'tickByLabel', 'remove'],
  ],
  steps: 50,
  async start({ open, random }) {
    const page = await open();
    return { page, random, list: new TaskList(page), items: [], filter: 'All' };
  },
  moves: {
    ...checklistMoves({ add: 'adds', blank: 'ignores-blank', tick: 'ticks', remove: 'deletes' }, inView),
    filter: {
      under: 'acts-under-filter',
      when: hasTasks,
      run: (world, choose) =>
        world.list.show(
          (world.filter = choose(['Completed', 'Active', 'Active', 'All', 'Completed', 'All'])),
        ),
    },
    reload: {
      under: 'saves-every-change',
      when: hasTasks,
      run(world) {
        world.filter = 'All';
        return world.list.reload();
      },
    },
  },
  expect: (world) => world.list.expectItems(...inView(world)),
};
