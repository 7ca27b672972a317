import { type Model, type Page, type Random, restless } from 'react-katas/kit';
import { Explorer, type Key } from './page.tsx';
import type { Props } from './starter/App.tsx';

interface World {
  page: Page<Props>;
  explorer: Explorer;
  random: Random;
  /** A name that is given to more than one new file. */
  sharedName: string;
}

const hasSelection = ({ explorer }: World): boolean => explorer.selected !== undefined;
const canAdd = ({ explorer }: World): boolean => explorer.selectedId !== undefined;
const hasNodes = ({ explorer }: World): boolean => explorer.nodes.length > 0;

export const model: Model<World> = {
  steps: 24,
  stories: [
    ['editNothing', 'empty', 'editNothing', 'add'],
    ['add', 'pressLast', 'add', 'pressLast', 'rename', 'pressLast', 'remove', 'tabIn'],
    ['addNamesake', 'press', 'addNamesake', 'pressLast', 'changeMind'],
    ['pressLast', 'removeFromOutside', 'tabIn', 'press', 'add'],
    ['add', 'pressFile', 'remove', 'pressLast', 'add'],
  ],
  async start(context) {
    const explorer = await Explorer.open(context);
    Object.assign(explorer, { guards: true, mindsMarkup: true });
    return { page: explorer.page, explorer, random: context.random, sharedName: context.random.word() };
  },
  moves: {
    press: {
      under: 'opens',
      when: hasNodes,
      run: ({ explorer }, choose) => explorer.press(choose(explorer.rows()).node.id),
    },
    pressLast: {
      under: 'opens',
      when: hasNodes,
      most: 5,
      run: ({ explorer }) => explorer.press(explorer.rows().at(-1)!.node.id),
    },
    pressFile: {
      under: 'opens',
      when: ({ explorer }) => explorer.nodes.some(({ children }) => !children),
      most: 0,
      run: ({ explorer }) => explorer.press(explorer.nodes.find(({ children }) => !children)!.id),
    },
    tabIn: { under: 'keys', when: hasNodes, most: 2, run: ({ explorer }) => explorer.tabIn() },
    keys: {
      under: 'keys',
      when: hasSelection,
      most: 3,
      async run({ explorer }, choose) {
        await explorer.tabIn();
        await explorer.keys(
          ...choose<Key[]>([
            ['Home', 'ArrowRight', 'ArrowDown'],
            ['End', 'ArrowLeft', 'ArrowUp'],
            ['ArrowRight', 'ArrowRight', 'ArrowLeft'],
          ]),
        );
      },
    },
    add: {
      under: 'adds',
      when: canAdd,
      run: ({ explorer, random }, choose) => explorer.add(choose(['folder', 'file'] as const), random.word()),
    },
    addNamesake: {
      under: 'adds',
      when: canAdd,
      most: 0,
      run: ({ explorer, sharedName }) => explorer.add('file', sharedName),
    },
    changeMind: {
      under: 'adds',
      when: canAdd,
      most: 0,
      async run({ explorer, random }) {
        await explorer.showBoxBefore('new file', 'new folder');
        await explorer.add('folder', random.word());
      },
    },
    rename: {
      under: 'renames',
      when: hasSelection,
      run: ({ explorer, random }) => explorer.rename(random.word()),
    },
    remove: { under: 'deletes', when: hasSelection, run: ({ explorer }) => explorer.remove() },
    removeFromOutside: {
      under: 'leaves-props',
      when: ({ explorer }) => explorer.selected && !explorer.selected.parent,
      most: 0,
      run: ({ explorer }) => explorer.removeFromOutside(),
    },
    editNothing: {
      under: 'deletes',
      when: ({ explorer }) => explorer.selectedId === null,
      most: 0,
      run: ({ explorer, random }) => explorer.editNothing(random.word()),
    },
    empty: { under: 'leaves-props', most: 0, run: ({ explorer }) => explorer.emptyFromOutside() },
    restless: { ...restless('opens'), most: 2 },
  },
  expect: ({ explorer }) => explorer.expectTree(),
};
