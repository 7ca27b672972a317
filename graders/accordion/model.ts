import { type Model, type Page, type Random, restless, under } from 'react-katas/kit';
import { Accordion, makeSection } from './page.ts';
import type { Props, Section } from './starter/App.tsx';

interface World {
  page: Page<Props>;
  accordion: Accordion;
  random: Random;
  multiple: boolean;
  open: Section[];
}

function toggle(world: World, section: Section): Promise<void> {
  const { open, multiple } = world;
  world.open = open.includes(section)
    ? open.filter((one) => one !== section)
    : [...(multiple ? open : []), section];
  return world.accordion.press(section);
}

const firstOpen = ({ accordion, open }: World): number =>
  accordion.sections.findIndex((one) => open.includes(one));

export const model: Model<World> = {
  steps: 32,
  stories: [
    ['press', 'add', 'arrow', 'remove', 'arrow'],
    // The second walk is the one with `multiple`.
    ['press', 'press', 'press', 'removeOpen', 'remove', 'add'],
  ],
  async start(context, choose) {
    const multiple = choose([false, true]);
    const [accordion] = await Accordion.open(context, multiple || undefined);
    return { page: accordion.page, accordion, random: context.random, multiple, open: [] };
  },
  moves: {
    press: { under: 'one-or-many', run: (world, choose) => toggle(world, choose(world.accordion.sections)) },
    pressTwice: {
      under: 'toggles',
      run(world, choose) {
        const press = (section: Section) => () => toggle(world, section);
        const once = press(choose(world.accordion.sections));
        return world.page.hurry(once, once);
      },
    },
    arrow: {
      under: 'keys',
      async run({ page, accordion }, choose) {
        const { sections } = accordion;
        const [from, key, to] = choose([
          [0, 'End', -1],
          [-1, 'ArrowDown', 0],
          [1, 'ArrowUp', 0],
          [0, 'ArrowDown', 1],
          [-1, 'Home', 0],
        ] as const);
        await accordion.focus(sections.at(from)!);
        await page.key(key);
        accordion.expectFocus(sections.at(to)!);
      },
    },
    add: {
      under: 'follows-ids',
      run: ({ accordion, random }) =>
        accordion.change([makeSection(random), ...accordion.sections], 'added a section at the top'),
    },
    remove: {
      under: 'follows-ids',
      when: ({ accordion }) => accordion.sections.length > 2,
      run: ({ accordion }, choose) =>
        accordion.change(accordion.sections.toSpliced(choose([-1, 0, 1]), 1), 'removed a section'),
    },
    removeOpen: {
      under: 'follows-ids',
      when: (world) => world.accordion.sections.length > 2 && firstOpen(world) >= 0,
      most: 0,
      run: (world) =>
        world.accordion.change(
          world.accordion.sections.toSpliced(firstOpen(world), 1),
          'removed an open section',
        ),
    },
    restless: { ...restless('toggles'), most: 2 },
  },
  expect({ accordion, open }) {
    accordion.expectOpen(...open);
    under('announces', () => accordion.expectAnnounced(...open));
  },
};
