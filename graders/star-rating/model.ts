import { type Model, type Page, restless } from 'react-katas/kit';
import { Rating } from './page.tsx';
import type { Props } from './starter/App.tsx';

interface World {
  page: Page<Props>;
  stars: Rating;
  isControlled: boolean;
  rating: number;
  hovered?: number;
}

const MAX = 4;

const along = (star: number, by: number): number => ((star - 1 + by + MAX) % MAX) + 1;

/** After a choice: a parent that keeps the rating agrees to it. */
async function chose(world: World, star: number): Promise<void> {
  if (star === world.rating) world.stars.takeCalls();
  else world.stars.expectCalls(star);
  world.rating = star;
  if (world.isControlled) await world.page.setProps({ value: star }, '');
}

export const model: Model<World> = {
  steps: 30,
  stories: [
    ['arrow', 'press', 'hover', 'leave', 'arrowUnderPointer'],
    // The second walk is the one in which the parent keeps the rating.
    ['press', 'leave', 'setValue', 'arrow', 'arrowUnderPointer'],
  ],
  async start(context, choose) {
    const isControlled = choose([false, true]);
    const stars = await Rating.open(context, { max: MAX, [isControlled ? 'value' : 'defaultValue']: MAX });
    return { page: stars.page, stars, isControlled, rating: MAX };
  },
  moves: {
    press: {
      under: 'chooses',
      async run(world, choose) {
        await world.stars.press((world.hovered = choose([2, 4, 1, 3])));
        await chose(world, world.hovered);
      },
    },
    hover: {
      under: 'previews',
      run: (world, choose) =>
        world.stars.hover((world.hovered = choose([3, 1, 4, 2].filter((star) => star !== world.hovered)))),
    },
    leave: {
      under: 'previews',
      when: ({ hovered }) => hovered,
      run: (world) => Object.assign(world, { hovered: undefined }).stars.leave(),
    },
    arrow: {
      under: 'keys',
      when: ({ rating }) => rating,
      async run(world, choose) {
        const [key, by] = choose([
          ['ArrowRight', 1],
          ['ArrowUp', -1],
          ['ArrowLeft', -1],
          ['ArrowDown', 1],
        ] as const);
        world.hovered = undefined;
        await world.stars.tabIn();
        world.stars.expectFocus(world.stars.radio(world.rating));
        await world.stars.arrow(key);
        await chose(world, along(world.rating, by));
      },
    },
    arrowUnderPointer: {
      under: 'keys',
      when: ({ rating }) => rating,
      most: 0,
      async run(world, choose) {
        const { stars, rating } = world;
        const [key, by] = choose([
          ['ArrowRight', 1],
          ['ArrowLeft', -1],
        ] as const);
        await stars.tabIn(along(rating, 2));
        stars.expectFocus(stars.radio(rating));
        await stars.arrow(key);
        // What the stars show is free until the pointer leaves.
        await stars.leave();
        world.hovered = undefined;
        await chose(world, along(rating, by));
      },
    },
    setValue: {
      under: 'controlled',
      when: ({ isControlled, hovered }) => isControlled && !hovered,
      run(world, choose) {
        const value = (world.rating = choose([1, 0, 3]));
        return world.page.setProps({ value }, `had the parent pass value={${value}}`);
      },
    },
    restless: { ...restless('chooses'), most: 2 },
  },
  expect({ stars, rating, hovered }) {
    stars.expectChecked(rating, MAX);
    stars.expectDrawn(hovered ?? rating, MAX);
    stars.expectCalls();
  },
};
