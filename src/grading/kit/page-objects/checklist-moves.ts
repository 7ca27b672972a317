import type { Choose, Move } from '../explore/model.ts';
import { restless } from '../explore/restless.ts';
import type { Page } from '../page.ts';
import type { Random } from '../random.ts';
import type { Checklist, ChecklistItem } from './checklist.ts';

export interface ListWorld {
  page: Page;
  list: Checklist;
  random: Random;
  items: ChecklistItem[];
}

/** The moves of any list that is added to, ticked and deleted from. `inView` gives the items that a filter leaves. */
export function checklistMoves<World extends ListWorld>(
  under: Record<'add' | 'blank' | 'tick' | 'remove', string>,
  inView: (world: World) => ChecklistItem[] = ({ items }) => items,
): Record<string, Move<World>> {
  const hasItems = (world: World): boolean => inView(world).length > 0;
  /** Those that no other item could be taken for. */
  const unique = (world: World): ChecklistItem[] =>
    inView(world).filter((item) => world.items.every((other) => other === item || other.text !== item.text));
  const added = ({ items }: World, text: string): string => (items.push({ text, ticked: false }), text);
  const newText = (world: World, choose: Choose): string => {
    const word = world.random.word();
    return added(
      world,
      choose([
        word,
        world.items[0]?.text ?? word,
        `2 ${word}, Zoë's`,
        word,
        world.items.at(-1)?.text ?? word,
      ]),
    );
  };
  async function tick(
    { list }: World,
    item: ChecklistItem,
    how: 'toggle' | 'toggleByLabel' = 'toggle',
  ): Promise<void> {
    await list[how]({ ...item });
    item.ticked = !item.ticked;
  }
  async function remove({ list, items }: World, item: ChecklistItem): Promise<void> {
    await list.remove({ ...item });
    items.splice(items.indexOf(item), 1);
  }

  return {
    add: { under: under.add, run: (world, choose) => world.list.add(newText(world, choose)) },
    addTwo: {
      under: under.add,
      run: (world) =>
        world.page.hurry(...world.random.words(2).map((word) => () => world.list.add(added(world, word)))),
    },
    addMany: {
      under: under.add,
      most: 0,
      run: (world) =>
        world.page.step('added 11 more', () =>
          world.list.add(...world.random.words(11).map((word) => added(world, word))),
        ),
    },
    addNothing: {
      under: under.blank,
      when: ({ list }) => list.box().value === '',
      most: 2,
      run: ({ page, list }) => page.press(list.addButton(), 'pressed the add button with nothing typed'),
    },
    draft: {
      under: under.blank,
      most: 2,
      run: ({ page, list, random }) => page.fill(list.box(), random.word()),
    },
    tick: { under: under.tick, when: hasItems, run: (world, choose) => tick(world, choose(inView(world))) },
    tickByLabel: {
      under: under.tick,
      when: hasItems,
      run: (world) => tick(world, inView(world).at(-1)!, 'toggleByLabel'),
    },
    tickTwinByLabel: {
      under: under.tick,
      most: 0,
      async run(world) {
        const word = world.random.word();
        await world.list.add(added(world, word), added(world, word));
        // With one of two ticked, a label that works the other shows.
        await tick(world, world.items.at(-1)!);
        await tick(world, world.items.at(-2)!, 'toggleByLabel');
      },
    },
    remove: {
      under: under.remove,
      when: hasItems,
      run: (world, choose) => remove(world, choose(inView(world))),
    },
    twoAtOnce: {
      under: under.remove,
      when: (world) => unique(world).length >= 2,
      run(world, choose) {
        const [first, second] = unique(world) as [ChecklistItem, ChecklistItem];
        const [one, other] = choose([
          [remove, tick],
          [remove, remove],
          [tick, tick],
          [tick, remove],
        ] as const);
        return world.page.hurry(
          () => one(world, first),
          () => other(world, second),
        );
      },
    },
    restless: { ...restless<World>(under.tick, hasItems), most: 2 },
  };
}
