import { type Model, type Page, type Random, restless, under } from 'react-katas/kit';
import { type Item, makeItem, makeItems, type Props, TabsPage } from './page.tsx';

type Key = 'ArrowRight' | 'ArrowLeft' | 'End' | 'Home';

interface World {
  page: Page<Props>;
  tabs: TabsPage;
  random: Random;
  selected: Item;
}

const enabled = ({ tabs }: World): Item[] => tabs.items.filter(({ disabled }) => !disabled);

function pressKey(world: World, key: Key): Promise<void> {
  const items = enabled(world);
  const at = items.indexOf(world.selected);
  const to = { ArrowRight: (at + 1) % items.length, ArrowLeft: at - 1, End: -1, Home: 0 }[key];
  return world.tabs.expectKey(key, (world.selected = items.at(to)!));
}

export const model: Model<World> = {
  steps: 30,
  stories: [
    ['insert', 'key', 'key', 'reverse', 'key'],
    ['everyKey', 'swapDisabled', 'everyKey', 'renderWhileAway'],
  ],
  async start(context, choose) {
    const items = makeItems(context.random);
    items[3].disabled = true;
    const tabs = await TabsPage.open(context, items, items[1], { wrapped: choose([true, false]) });
    return { page: tabs.page, tabs, random: context.random, selected: items[1] };
  },
  moves: {
    press: {
      under: 'selects',
      run: (world, choose) => world.tabs.press((world.selected = choose(enabled(world)))),
    },
    key: {
      under: 'arrows',
      async run(world, choose) {
        await world.tabs.focus(world.selected);
        await pressKey(world, choose<Key>(['ArrowRight', 'ArrowLeft', 'End', 'Home']));
      },
    },
    everyKey: {
      under: 'disabled',
      when: ({ tabs }) => tabs.items.some(({ disabled }) => disabled),
      most: 0,
      async run(world) {
        await world.tabs.focus(world.selected);
        for (const key of ['End', 'ArrowRight', 'ArrowLeft', 'Home', 'ArrowRight'] as const)
          await pressKey(world, key);
      },
    },
    swapDisabled: {
      under: 'disabled',
      when: ({ tabs }) => tabs.items.some(({ disabled }) => disabled),
      most: 0,
      run: ({ tabs, selected }) =>
        tabs.change(
          tabs.items.map((item) => (item === selected ? item : { ...item, disabled: !item.disabled })),
          'enabled the disabled tabs, and disabled the others except the selected one',
        ),
    },
    renderWhileAway: {
      under: 'one-tab-stop',
      most: 2,
      async run({ page, tabs }) {
        await page.press(page.get('button', 'after'), 'pressed a button after the tabs');
        await page.setProps({}, 'had the parent render again');
        tabs.expectFocus(page.get('button', 'after'));
      },
    },
    tabThrough: {
      under: 'one-tab-stop',
      most: 3,
      run: ({ tabs, selected }) => tabs.expectTabStops(selected),
    },
    insert: {
      under: 'arrows',
      most: 4,
      run: ({ tabs, random, selected }) =>
        tabs.change(
          tabs.items.toSpliced(tabs.items.indexOf(selected) + 1, 0, makeItem(random)),
          'added a tab after the selected one',
        ),
    },
    remove: {
      under: 'arrows',
      when: (world) => enabled(world).length > 2,
      run: ({ tabs, selected }) =>
        tabs.change(
          tabs.items.toSpliced(tabs.items[0] === selected ? 1 : 0, 1),
          'removed the first tab that was not selected',
        ),
    },
    reverse: {
      under: 'arrows',
      run: ({ tabs }) => tabs.change(tabs.items.toReversed(), 'reversed the tabs'),
    },
    restless: { ...restless('selects'), most: 2 },
  },
  expect({ tabs, selected }) {
    tabs.expectSelected(selected);
    under('shows-default', () => tabs.expectOthersFalse(selected));
    under('ties', () => tabs.expectTied(selected));
  },
};
