import { ensure, type Model, type Page, restless } from 'react-katas/kit';
import { Stopwatch } from './page.ts';

interface World {
  page: Page;
  watch: Stopwatch;
  /** When it was started, while it runs. */
  since?: number;
  /** The time on it before that, in ms. Stop may keep a part of a second or drop it. */
  least: number;
  most: number;
}

/** What a stopwatch that draws ten times a second may be out by. */
const SLACK_MS = 150;
const runs = ({ since }: World): boolean => since !== undefined;
const ran = ({ page, since }: World): number => page.now - (since ?? page.now);

function begin(world: World): Promise<void> {
  world.since = world.page.now;
  return world.watch.start();
}

export const model: Model<World> = {
  steps: 50,
  stories: [
    [
      'start',
      'waitMore',
      'stop',
      'start',
      'waitMore',
      'reset',
      'start',
      'waitMore',
      'stop',
      'reset',
      'start',
      'waitMore',
    ],
    ['start', 'reset', 'wait', 'noTimers'],
  ],
  async start({ open }) {
    const watch = await Stopwatch.open(open);
    return { page: watch.page, watch, least: 0, most: 0 };
  },
  moves: {
    start: { under: 'second-start', run: (world) => (runs(world) ? world.watch.startAgain() : begin(world)) },
    // For a basic check, which would give the second press away if it followed `start`.
    begin: { under: 'counts', most: 0, run: begin },
    wait: { under: 'counts', run: ({ page }, choose) => page.wait(choose([1300, 400, 2600, 700])) },
    waitMore: { under: 'counts', when: runs, run: ({ page }) => page.wait(2300) },
    stop: {
      under: 'stops',
      async run(world) {
        if (!runs(world)) return world.watch.stopAgain();
        const most = world.most + ran(world);
        await world.watch.stop();
        expectRight(world);
        const least = world.watch.seconds() * 1000;
        Object.assign(world, { since: undefined, least, most: Math.min(Math.max(most, least), least + 999) });
      },
    },
    reset: {
      under: 'resets',
      when: ({ watch }) => watch.seconds() > 0 || watch.offersReset(),
      run: (world) => Object.assign(world, { since: undefined, least: 0, most: 0 }).watch.reset(),
    },
    noTimers: {
      under: 'cleans-up',
      when: (world) => !runs(world),
      most: 5,
      run: ({ watch }) => watch.expectNoTimers(),
    },
    rerender: {
      under: 'parent-renders',
      when: runs,
      most: 2,
      run: ({ page }) =>
        page.step('had its parent render it every 0.4 s for 2.4 s', async () => {
          for (let renders = 0; renders < 6; renders++) {
            await page.atOnce(() => page.setProps({}));
            await page.wait(380);
          }
        }),
    },
    restless: { ...restless('parent-renders', undefined, 0), most: 3 },
  },
  expect: expectRight,
};

function expectRight(world: World): void {
  const slack = runs(world) ? SLACK_MS : 0;
  const least = Math.max(
    Math.floor(world.least / 1000),
    Math.floor((world.least + ran(world) - slack) / 1000),
  );
  const most = Math.floor((world.most + ran(world) + slack) / 1000);
  const seconds = world.watch.seconds();
  ensure(
    seconds >= least && seconds <= most,
    `"Seconds: ${seconds < least ? least : most}"`,
    `"Seconds: ${seconds}"`,
  );
}
