import {
  EDGES,
  expectNotLoading,
  expectPath,
  type Model,
  type Page,
  pathOf,
  pressEnterIn,
  type Random,
  restless,
  under,
} from 'react-katas/kit';
import type { BlogPost } from './blog-api.ts';
import { addressOf, type Blog, EMPTY_STATE } from './page.ts';
import { makeDraft, Writer } from './writer.ts';

interface World {
  page: Page;
  blog: Blog;
  writer: Writer;
  random: Random;
  isIn: boolean;
  /** Whether Back stays on the site. */
  hasBehind: boolean;
}

const at = (path: string) => (world: World) => pathOf(world.page) === path;
const listed = ({ blog, page }: World): BlogPost[] =>
  blog.posts.filter(({ title }) => page.all('link', title).length > 0);
/** The start of a word in the newest post's title. */
const newWord = ({ blog }: World): string => blog.posts.at(-1)!.title.slice(0, 4);

const idle = restless<World>('follows-address');

export const model: Model<World> = {
  steps: 20,
  stories: [
    [
      'search',
      'dashboard',
      'logIn',
      'publish',
      'list',
      'search',
      'searchAndLeave',
      'dashboard',
      'pause',
      'publish',
      'back',
      'reload',
      'dashboard',
      'logOut',
      'dashboard',
      'logIn',
      'publish',
      'list',
      'typeFast',
    ],
  ],
  async start(context) {
    const writer = await Writer.open(context, '/');
    return {
      page: writer.page,
      blog: writer.blog,
      writer,
      random: context.random,
      isIn: false,
      hasBehind: false,
    };
  },
  moves: {
    list: {
      under: 'follows-address',
      async run(world) {
        const { blog } = world;
        world.hasBehind ||= !at('/')(world);
        await blog.withoutLoad(() => blog.follow('/'));
        blog.expectAt('/');
      },
    },
    search: {
      under: 'writes-query',
      when: at('/'),
      async run({ blog, page }, choose) {
        // The same query comes up before and after a post is published, which an old cache entry would miss.
        const query = choose(['Zoë', 'Zoë', blog.posts[0]!.title.slice(0, 4), '']);
        await blog.search(query);
        await pressEnterIn(page, blog.searchBox);
        blog.expectQuery(query);
      },
    },
    typeFast: {
      under: 'writes-query',
      when: at('/'),
      most: 2,
      async run(world) {
        const { blog, page } = world;
        const query = newWord(world);
        await blog.search('');
        await page.step(`typed "${query}" quickly`, () =>
          page.hurry(...Array.from(query, (key) => () => page.type(blog.searchBox, key))),
        );
        blog.expectQuery(query);
      },
    },
    searchAndLeave: {
      under: 'post-links',
      when: (world) => at('/')(world) && listed(world).length > 0,
      async run(world, choose) {
        const { blog, page } = world;
        const post = choose(listed(world));
        let hasLeft = false;
        await page.hurry(
          () => blog.search(post.title),
          // The list may be loading just now.
          async () => (hasLeft = listed(world).includes(post)) && blog.openPost(post),
        );
        if (!hasLeft) await blog.openPost(post);
        expectPath(page, addressOf(post));
        world.hasBehind = true;
      },
    },
    dashboard: {
      under: 'guard',
      async run({ blog, page, writer, isIn }) {
        await (isIn ? blog.follow('/dashboard') : writer.expectTurnedAway());
        if (isIn) expectPath(page, '/dashboard', 'being logged in');
      },
    },
    logIn: {
      under: 'dashboard',
      when: (world) => at('/login')(world) && !world.isIn,
      async run(world, choose) {
        const { page, writer } = world;
        await writer.giveName(choose(EDGES.names.slice(1)));
        // Logging in may load a page. An Enter that does nothing must not lose the name.
        await page.key('Enter');
        if (at('/login')(world)) await writer.pressLogIn();
        expectPath(page, '/dashboard');
        world.isIn = true;
      },
    },
    logOut: {
      under: 'logs-out',
      when: at('/dashboard'),
      most: 2,
      run: (world) => ((world.isIn = false), world.writer.logOut()),
    },
    publish: {
      under: 'opens-new-post',
      when: at('/dashboard'),
      async run(world) {
        const { page, writer, random } = world;
        world.hasBehind = true;
        const { title, body } = makeDraft(random);
        const [draft, sent] = [
          { title: `${title} & Zoë`, body: `${body}\n<b>1 < 2</b>` },
          writer.sent.length,
        ];
        const post = await writer.publish(draft);
        under('sends-once', () => writer.expectSent(sent + 1));
        under('post-stored', () => writer.expectStored(post, draft));
        expectPath(page, addressOf(post));
        // A passing notice may name the post, and would be taken for a part of the list.
        await page.wait(10_000);
      },
    },
    pause: {
      under: 'sends-post',
      when: at('/dashboard'),
      most: 1,
      async run(world, choose) {
        const draft = makeDraft(world.random);
        await world.writer.write(draft);
        await idle.run(world, choose);
        world.writer.expectDraft(draft);
      },
    },
    back: {
      under: 'follows-address',
      when: ({ hasBehind }) => hasBehind,
      run: (world) => ((world.hasBehind = false), world.page.back()),
    },
    reload: { under: 'stays-logged-in', most: 2, run: ({ page }) => page.reload() },
    restless: { ...idle, most: 1 },
  },
  /** Whatever the way there, the page agrees with its address, the log-in and the API. */
  expect({ blog, page, writer, isIn }) {
    const path = pathOf(page);
    const post = blog.posts.find((one) => addressOf(one) === path);
    under('nav-everywhere', () => blog.expectNav());
    if (!isIn) under('logs-out', () => writer.expectOutside());
    if (path === '/dashboard') return writer.expectDashboard();
    if (post) blog.expectPost(post);
    else if (path === '/') {
      blog.expectSearch(blog.query);
      under('current-link', () => blog.expectCurrent('/'));
      under('no-match', () => {
        if (page.shows(blog.posts.map(({ title }) => title))) blog.expectNoEmptyState('beside a post');
        else page.expectShown(EMPTY_STATE);
      });
    } else return;
    under('loading', () => expectNotLoading(page));
  },
};
