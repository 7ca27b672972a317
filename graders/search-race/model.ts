import {
  type ApiRequest,
  expectError,
  expectLoading,
  expectNoError,
  expectNotLoading,
  type Model,
  type Page,
  pressEnterIn,
  quote,
  restless,
  under,
} from 'react-katas/kit';
import { type Caller, openHook } from './page.tsx';
import { Cookbook, fail, queryOf } from './server.ts';

interface World {
  page: Page<object>;
  cookbook: Cookbook;
  /** Where the hook is tried by itself; else the page is. */
  hook?: Caller;
  search: (query: string) => Promise<void>;
  queries: string[];
  query: string;
  /** How many requests there were before the query last changed. */
  before: number;
}

const requestsFor = ({ page, query }: World): ApiRequest[] =>
  page.api.requests.filter((one) => queryOf(one) === query && one.state !== 'aborted');
const current = (world: World): ApiRequest | undefined => requestsFor(world).at(-1);
const older = (world: World): ApiRequest[] => world.page.api.held.filter((one) => one !== current(world));
const isPending = (world: World): boolean => current(world)?.state === 'pending';

function search(world: World, query: string): Promise<void> {
  if (query !== world.query) Object.assign(world, { query, before: world.page.api.requests.length });
  return world.search(query);
}

const another = ({ queries, query }: World): string[] => queries.filter((one) => one !== query);
const RACES = [
  ['search', 'answer', 'flick', 'answer', 'elsewhereFails', 'answer'],
  ['search', 'thereAndBack', 'answer', 'failOlder', 'failOlder'],
  [
    'search',
    'thereAndBack',
    'answerOlder',
    'answerOlder',
    'fail',
    'search',
    'answer',
    'thereAndBack',
    'answer',
  ],
  ['search', 'fail', 'thereAndBack', 'answer', 'clear', 'answerOlder'],
  ['search', 'searchDuringBody', 'answer', 'answerOlder'],
];

export const model: Model<World> = {
  steps: 60,
  // Each on the hook, then on the page.
  stories: RACES.flatMap((race) => [race, race]),
  async start(context, choose) {
    const word = context.random.word();
    const state = { queries: [word.slice(0, 1), word.slice(0, 2), '0'], query: '', before: 0 };
    if (choose([true, false])) {
      const { page, cookbook, hook, search } = await openHook(context, '');
      return { ...state, page: page as Page<object>, cookbook, hook, search };
    }
    const cookbook = new Cookbook(context.random);
    const page = await context.open({ api: cookbook.api, holding: true });
    return { ...state, page, cookbook, search: (query) => page.fill(page.only('textbox'), query) };
  },
  moves: {
    search: { under: 'hook-searches', run: (world, choose) => search(world, choose(another(world))) },
    thereAndBack: {
      under: 'back-to-earlier-query',
      when: ({ query }) => query,
      async run(world) {
        for (const query of [another(world)[0]!, world.query]) await search(world, query);
      },
    },
    flick: {
      under: 'loading',
      when: ({ query }) => query,
      run: (world) =>
        world.page.hurry(...[another(world)[0]!, world.query].map((query) => () => search(world, query))),
    },
    elsewhereFails: {
      under: 'error',
      most: 0,
      async run(world) {
        const [query, other] = [world.query, `${world.query}z`];
        await search(world, other);
        await fail(world.page, other, 500);
        await search(world, query);
      },
    },
    searchDuringBody: {
      under: 'hook-race',
      when: isPending,
      most: 0,
      async run(world) {
        const step = `got the headers of the reply for ${quote(world.query)}, but not yet its body`;
        await world.page.releaseHeaders([current(world)!], step);
        await search(world, another(world)[0]!);
      },
    },
    twoAtOnce: {
      under: 'hook-searches',
      run: (world) =>
        world.page.hurry(
          ...another(world)
            .slice(0, 2)
            .map((query) => () => search(world, query)),
        ),
    },
    clear: { under: 'empty-query', when: ({ query }) => query, run: (world) => search(world, '') },
    answer: {
      under: 'hook-race',
      when: isPending,
      run: (world) =>
        world.page.release(
          [current(world)!],
          undefined,
          `let the newest reply, for ${quote(world.query)}, arrive`,
        ),
    },
    fail: { under: 'error', when: isPending, run: ({ page, query }) => fail(page, query, 500) },
    answerOlder: {
      under: 'hook-race',
      when: (world) => older(world).length > 0,
      run: (world) =>
        world.page.release(
          older(world).slice(0, 1),
          undefined,
          `let an older reply, for ${quote(queryOf(older(world)[0]!))}, arrive`,
        ),
    },
    failOlder: {
      under: 'older-failure',
      when: (world) => older(world).length > 0,
      async run(world) {
        await world.page.release(
          older(world).slice(0, 1),
          500,
          `let an older request, for ${quote(queryOf(older(world)[0]!))}, fail`,
        );
        await world.page.wait(4000, '');
      },
    },
    enter: {
      under: 'page-searches',
      when: ({ hook }) => !hook,
      most: 2,
      run: ({ page }) => pressEnterIn(page, page.only('textbox')),
    },
    restless: { ...restless('page-searches', undefined, 0), most: 3 },
  },
  expect(world) {
    const { page, hook, cookbook, query, queries } = world;
    const request = current(world);
    const isNew = request !== undefined && page.api.requests.indexOf(request) >= world.before;
    // A page that caches may show what it has while it asks again.
    if (request?.state === 'pending' && requestsFor(world).every(({ state }) => state === 'pending')) {
      under('loading', () => (hook ? hook.expectLoading(true) : expectLoading(page)));
    }
    if (request?.state === 'failed' && isNew)
      under('error', () => (hook ? (hook.expectError(), hook.expectLoading(false)) : expectError(page)));
    if (query !== '' && (request?.state === 'pending' || request?.state === 'failed')) return;
    if (hook) return (hook.expectResults(query), hook.expectLoading(false), hook.expectNoError());
    for (const one of queries)
      for (const title of cookbook.titles(one)) page[one === query ? 'expectShown' : 'expectNotShown'](title);
    expectNotLoading(page);
    expectNoError(page);
  },
};
