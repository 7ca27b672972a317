import {
  ensure,
  expectError,
  expectErrorAfter,
  expectLoading,
  expectNoError,
  expectNotLoading,
  failRequests,
  HTTP_FAULTS,
  isDisabled,
  makePosts,
  type Model,
  type Page,
  type Post,
  postsApi,
  restless,
  showsError,
  under,
} from 'react-katas/kit';

interface World {
  page: Page;
  posts: Post[];
  /** While it `refreshes`, a page may show a loading state or what it had. */
  phase: 'pending' | 'refreshes' | 'arrived' | 'empty' | 'failed';
  hadPosts: boolean;
}

const isAsking = ({ page }: World): boolean => page.api.held.length > 0;
const ownButton = ({ page }: World): HTMLElement | undefined =>
  page.all('button', ['retry', 'try again', 'refresh', 'reload']).find((button) => !isDisabled(button));

export const model: Model<World> = {
  steps: 16,
  stories: [
    ['slow', 'arrive', 'restless', 'askAgain', 'fail', 'askAgain', 'arrive'],
    ['fail', 'restless', 'askAgain', 'fail', 'askAgain', 'slow', 'arrive', 'restless'],
    ['fail', 'askAgain', 'arriveEmpty', 'askAgain', 'arrive', 'askAgain', 'arriveEmpty'],
  ],
  async start({ open, random }) {
    const posts = makePosts(random, 12);
    const page = await open({ api: postsApi(posts), holding: true, step: 'opened the page with a slow API' });
    return { page, posts, phase: 'pending', hadPosts: false };
  },
  moves: {
    arrive: {
      under: 'shows-posts',
      when: isAsking,
      run: (world) =>
        Object.assign(world, { phase: 'arrived', hadPosts: true }).page.release(world.page.api.held),
    },
    arriveEmpty: {
      under: 'empty-reply',
      when: isAsking,
      most: 0,
      async run(world) {
        const { page, posts } = world;
        page.api.handlers = postsApi([]);
        await page.release(page.api.held, undefined, 'got the empty reply []');
        page.api.handlers = postsApi(posts);
        world.phase = 'empty';
      },
    },
    fail: {
      under: 'http-error',
      when: isAsking,
      async run(world, choose) {
        const { page, phase } = world;
        const fault = choose([...HTTP_FAULTS, 'network' as const]);
        await (phase === 'pending'
          ? expectErrorAfter(page, fault)
          : failRequests(page, fault, () => showsError(page)));
        Object.assign(page.api, { holding: true, fault: undefined });
        world.phase = 'failed';
      },
    },
    slow: {
      under: 'loading',
      when: isAsking,
      most: 1,
      async run(world) {
        await world.page.wait(9000);
        // A page may abort a slow request, and then try again or give up.
        if (!isAsking(world)) world.phase = 'refreshes';
      },
    },
    askAgain: {
      under: 'loading',
      when: (world) => !isAsking(world) && ownButton(world),
      async run(world) {
        await world.page.press(ownButton(world)!);
        if (isAsking(world)) world.phase = world.hadPosts ? 'refreshes' : 'pending';
      },
    },
    restless: { ...restless('no-more-requests', (world) => !isAsking(world), 70_000), most: 3 },
  },
  expect(world) {
    const { page, posts, phase } = world;
    if (phase === 'pending') expectLoading(page);
    if (phase === 'pending' || phase === 'arrived' || phase === 'empty') expectNoError(page);
    if (phase === 'empty') expectNotLoading(page);
    if (phase === 'failed' && !isAsking(world)) expectError(page);
    if (phase !== 'arrived') return;
    under('no-more-requests', () =>
      ensure(!isAsking(world), 'no further request', `one to ${page.api.held[0]?.url.href}`),
    );
    for (const { title } of [posts[0]!, posts[9]!]) page.expectShown(title);
    under('loading-ends', () => expectNotLoading(page));
  },
};
