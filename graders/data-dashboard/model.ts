import {
  isDisabled,
  type Model,
  type Page,
  type Post,
  postsApi,
  pressEnterIn,
  restless,
  under,
} from 'react-katas/kit';
import {
  EMPTY_STATE,
  expectMatches,
  expectNoEmptyState,
  expectNoRequest,
  expectNoSkeleton,
  expectSkeleton,
  postsTitled,
} from './page.ts';

interface World {
  page: Page;
  /** Those in the reply, once it has come. */
  titles?: string[];
  query: string;
  queries: string[];
}

const hasBox = ({ page }: World): boolean => page.all('textbox').some((box) => !isDisabled(box));
const hasPosts = ({ titles }: World): boolean => titles !== undefined;
const search = (world: World, query: string): Promise<void> =>
  world.page.fill(world.page.only('textbox'), (world.query = query));

export const model: Model<World> = {
  steps: 18,
  stories: [['search', 'slow', 'arrive', 'search', 'enter', 'restless', 'search', 'search']],
  async start({ open, random }) {
    const [common, rare, absent] = random.words(3) as [string, string, string];
    const all = random
      .words(26)
      .map(
        (word, index) =>
          `${index % 4 === 3 ? '' : `${common} `}${word}${index % 11 === 2 ? ` ${rare} Zoë` : ''}`,
      );
    const page = await open({
      api: postsApi(postsTitled(all)),
      holding: true,
      step: 'opened the page with a slow API',
    });
    return { page, query: '', queries: [rare, common, absent, 'ZOË', common.slice(1, 4), ''] };
  },
  moves: {
    arrive: {
      under: 'search',
      when: (world) => !hasPosts(world),
      async run(world) {
        const { page } = world;
        await page.release();
        const posts = page.api.requests
          .map(({ reply }) => reply)
          .findLast((reply): reply is Post[] => Array.isArray(reply));
        world.titles = posts?.map(({ title }) => title) ?? [];
        // The box that was there while it loaded may have given way to another.
        world.query = (page.only('textbox') as HTMLInputElement).value;
      },
    },
    slow: {
      under: 'skeleton',
      when: (world) => !hasPosts(world),
      most: 1,
      run: ({ page }) => page.wait(4000),
    },
    search: { under: 'search', when: hasBox, run: (world, choose) => search(world, choose(world.queries)) },
    twoAtOnce: {
      under: 'search',
      when: hasPosts,
      run: (world, choose) =>
        world.page.hurry(
          ...[world.queries[2]!, choose([world.query, '', world.queries[0]!])].map(
            (query) => () => search(world, query),
          ),
        ),
    },
    enter: {
      under: 'search-is-local',
      when: hasPosts,
      most: 2,
      run: ({ page }) => expectNoRequest(page, () => pressEnterIn(page, page.only('textbox'))),
    },
    restless: { ...restless('search', hasPosts), most: 2 },
  },
  // A page may abort a slow request.
  isOver: (world) => !hasPosts(world) && world.page.api.requests.some(({ state }) => state === 'aborted'),
  expect({ page, titles, query }) {
    if (!titles)
      return under(
        'skeleton',
        () => (expectSkeleton(page), expectNoEmptyState(page, 'while the request is pending')),
      );
    expectMatches(page, titles, query);
    under('skeleton', () => expectNoSkeleton(page));
    under('no-match', () => {
      if (titles.some((title) => title.toLowerCase().includes(query.toLowerCase())))
        expectNoEmptyState(page, 'while a post matches');
      else page.expectShown(EMPTY_STATE);
    });
  },
};
