import {
  ensure,
  expectErrorAfter,
  expectLoading,
  expectNoError,
  expectNotLoading,
  isDisabled,
  makePosts,
  type Model,
  type Move,
  type Page,
  type Post,
  postsApi,
  restless,
  under,
} from 'react-katas/kit';
import { expectButton, expectPage, expectTitles, pageAskedFor } from './page.ts';

interface World {
  page: Page;
  posts: Post[];
  wanted: number;
  /** The page whose titles stay while the wanted one is pending. */
  onScreen?: number;
  hasFailed: boolean;
  /** When each page was last fetched. */
  fetched: Map<number, number>;
}

const PAGES = 4;
const FRESH_MS = 59_500;
const heldFor = ({ page, wanted }: World) =>
  page.api.held.filter((request) => pageAskedFor(request) === wanted);
const isPending = (world: World): boolean => heldFor(world).length > 0;

function release(world: World, requests: World['page']['api']['held'], step: string): Promise<void> {
  for (const request of requests) world.fetched.set(pageAskedFor(request), world.page.now);
  return world.page.release(requests, undefined, step);
}

const canTurn = (world: World, way: string, to: number): boolean =>
  to >= 1 &&
  to <= PAGES &&
  world.fetched.size > 0 &&
  world.page.all('button', way).some((button) => !isDisabled(button));

const turn = (way: string, by: number): Move<World> => ({
  under: 'turns-pages',
  when: (world) => canTurn(world, way, world.wanted + by) && !(world.hasFailed && by > 0),
  async run(world) {
    const { page, fetched } = world;
    const before = page.api.requests.length;
    Object.assign(world, { wanted: world.wanted + by, hasFailed: false });
    const isFresh = page.now - (fetched.get(world.wanted) ?? -Infinity) < FRESH_MS - 1000;
    await page.press(page.get('button', way));
    const isAsked = page.api.requests.slice(before).some((request) => pageAskedFor(request) === world.wanted);
    under('caches', () =>
      ensure(
        !(isFresh && isAsked),
        `no new request for page ${world.wanted}, fetched less than a minute ago`,
        'one',
      ),
    );
  },
});

export const model: Model<World> = {
  steps: 45,
  stories: [
    [
      'arrive',
      'next',
      'arrive',
      'almostAMinute',
      'prev',
      'next',
      'next',
      'arrive',
      'next',
      'pastTheEnd',
      'arrive',
    ],
    ['arrive', 'next', 'arrive', 'next', 'fail', 'prev', 'next', 'arrive', 'next', 'prev', 'othersArrive'],
  ],
  async start({ open, random }) {
    const posts = makePosts(random, 31);
    const page = await open({ api: postsApi(posts), holding: true, step: 'opened the page with a slow API' });
    return { page, posts, wanted: 1, hasFailed: false, fetched: new Map() };
  },
  moves: {
    next: turn('next', 1),
    prev: turn('prev', -1),
    pastTheEnd: {
      under: 'ends',
      when: (world) => world.fetched.size > 0 && !world.hasFailed && [1, PAGES].includes(world.wanted),
      async run({ page, wanted }) {
        const [button] = page.all('button', wanted === 1 ? 'prev' : 'next');
        if (button) await page.press(button);
      },
    },
    arrive: {
      under: 'keeps-old-page',
      when: isPending,
      run: (world) => release(world, heldFor(world), `let page ${world.wanted} arrive`),
    },
    othersArrive: {
      under: 'turns-pages',
      when: (world) => world.page.api.held.length > heldFor(world).length,
      run: (world) =>
        release(
          world,
          world.page.api.held.filter((one) => !heldFor(world).includes(one)),
          'let the replies for other pages arrive',
        ),
    },
    fail: {
      under: 'error',
      most: 3,
      when: (world) => world.wanted > 1 && isPending(world) && !world.fetched.has(world.wanted),
      async run(world) {
        await expectErrorAfter(world.page, 500);
        Object.assign(world.page.api, { holding: true, fault: undefined });
        Object.assign(world, { hasFailed: true, onScreen: undefined });
        expectButton(world.page, 'prev', 'enabled');
      },
    },
    almostAMinute: {
      under: 'caches',
      most: 0,
      when: (world) => world.fetched.has(1) && !isPending(world),
      run: ({ page, fetched }) =>
        page.wait(fetched.get(1)! + FRESH_MS - 1100 - page.now, 'waited until page 1 was 58 s old'),
    },
    restless: { ...restless('turns-pages', (world) => !isPending(world) && !world.hasFailed, 3000), most: 2 },
  },
  expect(world) {
    const { page, posts, wanted, onScreen, fetched } = world;
    // A page that failed may be asked for again, or show its error again.
    if (page.api.requests.findLast((one) => pageAskedFor(one) === wanted)?.state === 'failed')
      world.hasFailed = true;
    if (world.hasFailed) return;
    if (!fetched.has(wanted)) {
      expectLoading(page);
      if (onScreen) under('keeps-old-page', () => expectTitles(page, posts, onScreen));
      return;
    }
    // An old page may be shown, or not, while it is fetched again.
    world.onScreen = isPending(world) ? undefined : wanted;
    if (isPending(world)) return;
    expectPage(page, posts, wanted);
    under('error', () => expectNoError(page));
    under('keeps-old-page', () => expectNotLoading(page));
    under('ends', () => {
      expectButton(page, 'prev', wanted === 1 ? 'disabled' : 'enabled');
      expectButton(page, 'next', wanted === PAGES ? 'disabled' : 'enabled');
    });
  },
};
