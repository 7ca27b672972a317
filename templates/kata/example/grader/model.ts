import { EDGES, type Model, type Page, pressEnterIn, restless } from 'react-katas/kit';

/** The page, and the state that the brief says it has. */
interface World {
  page: Page<{ greeting: string }>;
  greeting: string;
  name: string;
}

const box = ({ page }: World): HTMLElement => page.get('textbox', 'name');

export const model: Model<World> = {
  steps: 20,
  async start({ open, random }) {
    const greeting = random.word();
    return { page: await open({ props: { greeting } }), greeting, name: '' };
  },
  // Each move changes the page and the state alike. `under` names the check whose rule it tries.
  moves: {
    type: {
      under: 'greets',
      run: (world, choose) => world.page.fill(box(world), (world.name = choose(EDGES.names))),
    },
    clear: { under: 'empty', run: (world) => world.page.fill(box(world), (world.name = '')) },
    enter: { under: 'greets', run: (world) => pressEnterIn(world.page, box(world)) },
    restless: restless('greets'),
  },
  expect({ page, greeting, name }) {
    if (name === '') page.expectNotShown(greeting);
    else page.expectShown(`${greeting}, ${name}`);
  },
};
