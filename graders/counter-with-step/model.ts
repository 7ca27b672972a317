import { type Model, type Page, pressEnterIn, restless } from 'react-katas/kit';
import { Counter } from './page.ts';

interface World {
  page: Page;
  counter: Counter;
  count: number;
  step: number;
}

function move(world: World, sign: number): Promise<void> {
  world.count += sign * world.step;
  return sign > 0 ? world.counter.increase() : world.counter.decrease();
}

export const model: Model<World> = {
  steps: 30,
  stories: [['setStep', 'farDown', 'setStep', 'up']],
  async start({ open }) {
    const page = await open();
    return { page, counter: new Counter(page), count: 0, step: 1 };
  },
  moves: {
    up: { under: 'adds', run: (world) => move(world, 1) },
    down: { under: 'subtracts', run: (world) => move(world, -1) },
    atOnce: {
      under: 'adds',
      run: (world, choose) =>
        world.page.hurry(
          ...choose([
            [1, 1],
            [-1, -1],
            [1, -1],
          ]).map((sign) => () => move(world, sign)),
        ),
    },
    farDown: {
      under: 'subtracts',
      most: 0,
      async run(world) {
        for (let presses = 0; presses < 26; presses++) await move(world, -1);
      },
    },
    setStep: {
      under: 'keeps-count',
      // The same step twice, too.
      run: (world, choose) => world.counter.setStep((world.step = choose([10, 5, 5, 1, 10, 10]))),
    },
    enter: {
      under: 'keeps-count',
      when: ({ page }) => page.all('spinbutton', 'step').length > 0,
      run: ({ page }) => pressEnterIn(page, page.get('spinbutton', 'step')),
    },
    restless: { ...restless('step-holds'), most: 2 },
  },
  expect: ({ counter, count }) => counter.expectCount(count),
};
