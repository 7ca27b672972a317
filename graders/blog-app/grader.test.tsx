import {
  check,
  checkStrictMode,
  type Context,
  damagesOf,
  describePlace,
  ensure,
  expectErrorAfter,
  expectFetchedByQuery,
  expectLoading,
  expectNoError,
  expectError,
  expectNotLoading,
  expectPath,
  explore,
  failRequests,
  type Fault,
  holds,
  isDisabled,
  isShown,
  pathOf,
  pressEnterIn,
  quote,
  showsError,
} from 'react-katas/kit';
import type { BlogPost } from './blog-api.ts';
import { model } from './model.ts';
import { addressOf, Blog, blogPosts, EMPTY_STATE, NOT_FOUND } from './page.ts';
import { bodyOf, FIELDS, makeDraft, Writer } from './writer.ts';

const SLOW = { holding: true };

/** A body like a good reply's leaves only the status to tell of the failure. */
const faultsWith = (body: unknown): Fault[] => ['network', { status: 503, body }];

function openBlog({ open, random }: Context, url?: string): Promise<Blog> {
  return Blog.open(open, blogPosts(random), url);
}

/** Opens the list, and then a post's page, each with its request still pending. */
async function onSlowPages({ open, random }: Context, look: (blog: Blog) => Promise<void>): Promise<void> {
  const posts = blogPosts(random);
  for (const url of ['/', addressOf(posts[1]!)]) await look(await Blog.open(open, posts, url, SLOW));
}

/** What the work has stored. React Router keeps scroll positions of its own. */
function storedIn(storage: Storage): Record<string, string> {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index)!);
  return Object.fromEntries(
    keys.filter((key) => !key.startsWith('react-router-')).map((key) => [key, storage.getItem(key)!]),
  );
}

// Stage 1: Routes and a layout

check('pages', async (context) => {
  for (const path of ['/', '/about'] as const) (await openBlog(context, path)).expectAt(path);
});

check('not-found', async (context) => {
  const { page } = await openBlog(context, `/${context.random.word()}`);
  page.expectShown(NOT_FOUND);
  await page.goTo(`/${context.random.words(2).join('/')}`);
  page.expectShown(NOT_FOUND);
  for (const path of ['/', '/about']) {
    await page.goTo(path);
    page.expectNotShown(NOT_FOUND);
  }
});

check('nav', async (context) => {
  (await openBlog(context, '/about')).expectNav();
});

check('nav-everywhere', async (context) => {
  for (const url of ['/', `/${context.random.word()}`]) (await openBlog(context, url)).expectNav();
});

check('follows-links', async (context) => {
  const blog = await openBlog(context);
  for (const path of ['/about', '/'] as const) {
    await blog.withoutLoad(() => blog.follow(path));
    blog.expectAt(path);
  }
  for (const path of ['/about', '/'] as const) {
    await blog.page.back();
    blog.expectAt(path);
  }
});

check('current-link', async (context) => {
  const blog = await openBlog(context, '/about');
  blog.expectCurrent('/about');
  await blog.follow('/');
  blog.expectCurrent('/');
  await blog.page.goTo('/about');
  blog.expectCurrent('/about');
});

check('routes', async (context) => {
  const { page } = await openBlog(context);
  const home = page.routes();
  ensure(home.length > 0, 'a React Router route to render the page', 'no route on the page');
  await page.goTo('/about');
  ensure(
    page.routes().some(({ path }) => path?.includes(':')) ||
      JSON.stringify(page.routes()) !== JSON.stringify(home),
    'a route of its own for /about',
    'the same route as for /',
  );
});

// Stage 2: Posts from the API

check('lists-posts', async (context) => {
  const { page, posts } = await openBlog(context);
  page.expectShown(
    posts.map(({ title }) => title),
    "the posts' titles to be shown",
  );
});

check('lists-all', async ({ open, random }) => {
  (await Blog.open(open, blogPosts(random, 26))).expectList();
});

check('post-page', async ({ open, random }) => {
  const posts = blogPosts(random);
  const { page } = await Blog.open(open, posts, addressOf(posts[2]!));
  page.expectShown([posts[2]!.title, posts[2]!.body], `the post ${quote(posts[2]!.title)} to be shown`);
});

check('post-parts', async ({ open, random }) => {
  const posts = blogPosts(random);
  const blog = await Blog.open(open, posts, addressOf(posts[3]!));
  blog.expectPost(posts[3]!);
  const first = blog.page.text();
  await blog.page.visit(addressOf(posts[0]!));
  blog.expectPost(posts[0]!);
  ensure(blog.page.text() !== first, 'a page of its own for each post', 'the same page for both');
});

check('post-links', async (context) => {
  const blog = await openBlog(context);
  for (const post of [blog.posts[1]!, blog.posts[3]!]) {
    if (pathOf(blog.page) !== '/') await blog.page.goTo('/');
    await blog.withoutLoad(() => blog.openPost(post));
    expectPath(blog.page, addressOf(post));
    blog.page.expectShown([post.title, post.body], `the post ${quote(post.title)} to be shown`);
  }
});

check('uses-query', (context) => onSlowPages(context, ({ page }) => expectFetchedByQuery(page)));

// Stage 3: Loading, failed and empty

check('loading', async (context) => {
  await onSlowPages(context, async ({ page }) => {
    expectLoading(page);
    await page.release();
    expectNotLoading(page);
  });
  const { page, posts } = await openBlog(context, '/about');
  const post = posts[0]!;
  page.api.holding = true;
  await page.goTo(addressOf(post), `went to ${addressOf(post)} with a slow API`);
  if (!page.shows(post.body)) expectLoading(page);
});

check('own-post', async ({ open, random }) => {
  const [first, second, third] = blogPosts(random, 3) as [BlogPost, BlogPost, BlogPost];
  const blog = await Blog.open(open, [first, second, third], addressOf(first));
  const { page } = blog;
  await page.goTo('/');
  page.api.holding = true;
  await page.goTo(addressOf(second), `went to ${addressOf(second)} with a slow API`);
  // A list may stay until the post has come, or stand beside it.
  if (!page.shows(third.title))
    page.expectNotShown(first.body, `the page not to show the earlier post, ${quote(first.title)}`);
  await page.release();
  page.expectShown([second.title, second.body], `the post ${quote(second.title)} to be shown`);
});

check('error', async (context) => {
  for (const fault of faultsWith([])) await onSlowPages(context, ({ page }) => expectErrorAfter(page, fault));
});

check('no-false-error', (context) =>
  onSlowPages(context, async ({ page }) => {
    expectNoError(page);
    await page.release();
    expectNoError(page);
  }),
);

check('empty', async ({ open, random }) => {
  const { page } = await Blog.open(open, []);
  page.expectShown(EMPTY_STATE);
  expectNotLoading(page);
  expectNoError(page);
  const blog = await Blog.open(open, blogPosts(random, 1), '/', SLOW);
  blog.expectNoEmptyState('while the request is pending');
  await blog.page.release();
  blog.expectNoEmptyState('beside a post');
  const failed = await Blog.open(open, [], '/', SLOW);
  await failRequests(failed.page, 'network', () => showsError(failed.page));
  failed.expectNoEmptyState('after a failure');
});

check('missing-post', async ({ open, random }) => {
  const posts = blogPosts(random);
  for (const url of ['/posts/2', `/posts/${random.word()}`]) {
    const { page } = await Blog.open(open, posts, url, { step: `opened ${url}, a post that does not exist` });
    if (!page.shows(NOT_FOUND)) await page.waitOutRetries(() => page.shows(NOT_FOUND));
    page.expectShown(NOT_FOUND);
  }
  const { page } = await Blog.open(open, posts, addressOf(posts[0]!), SLOW);
  page.expectNotShown(NOT_FOUND);
  await failRequests(page, 503, () => showsError(page));
  page.expectNotShown(NOT_FOUND);
});

check('nav-stays', (context) =>
  onSlowPages(context, async (blog) => {
    blog.expectNav();
    await failRequests(blog.page, 'network', () => showsError(blog.page));
    blog.expectNav();
  }),
);

// Stage 4: Search in the address

check('search', async (context) => {
  const blog = await openBlog(context);
  const [word] = blog.posts[1]!.title.split(' ') as [string];
  await blog.search(word);
  blog.expectList(word);
});

check('search-matches', async ({ open, random }) => {
  const [word, next] = random.words(2) as [string, string];
  const parts = [`${word} ${next}`, `${next}, ${word.toUpperCase()}`, 'node.js', '(draft)', 'c++'];
  const posts = blogPosts(random, parts.length).map((post, index) => ({
    ...post,
    title: `${post.title} ${parts[index]}`,
  }));
  const blog = await Blog.open(open, posts);
  for (const query of [word.slice(1), word.toUpperCase(), `${word} ${next}`, '.', '(dr', 'c++', '']) {
    await blog.search(query);
    blog.expectList(query);
  }
});

check('keeps-focus', async (context) => {
  const blog = await openBlog(context);
  const { page } = blog;
  for (const key of [blog.posts[0]!.title[0]!, 'q', 'q']) {
    await page.type(blog.searchBox, key);
    ensure(page.focused === blog.searchBox, 'the box to keep its focus', 'it lose the focus');
  }
});

check('no-match', async (context) => {
  const blog = await openBlog(context);
  await blog.search(context.random.word());
  blog.page.expectShown(EMPTY_STATE);
  await blog.search(blog.posts[0]!.title);
  blog.expectNoEmptyState('while a post matches');
});

check('writes-query', async (context) => {
  const blog = await openBlog(context);
  const word = context.random.word();
  await blog.page.type(blog.searchBox, word[0]!);
  blog.expectQuery(word[0]!);
  // A space is at the end before it is an inner one.
  await blog.page.step('typed a space and "B"', async () => {
    for (const key of ' B') await blog.page.type(blog.searchBox, key);
  });
  blog.expectQuery(`${word[0]} B`);
  for (const query of [word, `${word.toUpperCase()} & #1+2`, '']) {
    await blog.search(query);
    blog.expectQuery(query);
  }
});

check('reads-query', async ({ open, random }) => {
  const posts = blogPosts(random);
  const [word] = posts[2]!.title.split(' ') as [string];
  const blog = await Blog.open(open, posts, `/?q=${word}`);
  blog.expectSearch(word);
  await blog.page.visit(`/?q=${encodeURIComponent(posts[0]!.title.toUpperCase())}`);
  blog.expectSearch(posts[0]!.title.toUpperCase());
});

check('follows-address', async (context) => {
  const blog = await openBlog(context);
  const { page, posts } = blog;
  const [first, second] = posts.map(({ title }) => title.split(' ')[1]) as [string, string];
  await page.goTo(`/?q=${first}`);
  blog.expectSearch(first);
  await page.back();
  blog.expectSearch('');
  await page.forward();
  blog.expectSearch(first);
  // The link may keep the query or drop it.
  await blog.follow('/');
  blog.expectSearch(blog.query);
  await blog.search(second);
  await blog.openPost(posts[1]!);
  await page.back();
  blog.expectSearch(second);
  await page.goTo('/');
  blog.expectSearch('');
});

// Stage 5: Log-in and a dashboard

check('logs-in', async (context) => {
  await Writer.openDashboard(context);
});

check('dashboard', async (context) => {
  const writer = await Writer.open(context);
  await writer.logIn(context.random.word());
  writer.expectDashboard();
});

check('guard', async (context) => {
  const writer = await Writer.open(context, '/dashboard');
  expectPath(writer.page, '/login', 'being logged out');
  await writer.page.goTo('/about');
  await writer.expectTurnedAway();
});

check('no-flash', async ({ open, random }) => {
  const glimpses = new Set<string>();
  const headingsIn = (root: Element): string[] =>
    Array.from(root.querySelectorAll('h1, h2, h3, h4, h5, h6, [role="heading"]'), (one) => one.textContent);
  const { page } = await Blog.open(open, blogPosts(random), '/dashboard', {
    onRender: ({ root }) => headingsIn(root).forEach((text) => glimpses.add(text)),
  });
  // The log-in page may speak of the dashboard too.
  const own = page.all('heading').map((heading) => heading.textContent);
  const seen = [...glimpses].find((text) => holds(text, 'Dashboard') && !own.includes(text));
  ensure(
    !seen,
    "the dashboard's heading not to be put on the page, even for a moment",
    `${quote(seen ?? '')} there`,
  );
});

check('blank-name', async (context) => {
  const writer = await Writer.open(context);
  const { page } = writer;
  await writer.pressLogIn();
  await writer.expectTurnedAway();
  await writer.giveName('   ');
  await writer.pressLogIn();
  expectPath(page, '/login', 'as the name is blank');
  await pressEnterIn(page, writer.nameBox);
  await writer.expectTurnedAway();
});

check('dashboard-link', async (context) => {
  const { blog, page } = await Writer.openDashboard(context);
  await page.goTo('/about');
  await blog.withoutLoad(() => blog.follow('/dashboard'));
  expectPath(page, '/dashboard');
});

check('back-after-login', async (context) => {
  for (const address of ['/login', '/dashboard']) {
    const writer = await Writer.open(context, '/about');
    await writer.page.goTo(address);
    await writer.logIn(context.random.word());
    await writer.page.back();
    ensure(pathOf(writer.page) !== '/login', 'any page but the log-in page', () =>
      describePlace(writer.page),
    );
  }
});

check('stays-logged-in', async (context) => {
  const { page, name } = await Writer.openDashboard(context);
  const expectLoggedIn = (): void => expectPath(page, '/dashboard', 'still logged in');
  await page.goTo('/about');
  await page.goTo('/dashboard');
  expectLoggedIn();
  const showedName = page.shows(name);
  await page.reload();
  expectLoggedIn();
  if (showedName) page.expectShown(name, `the name ${quote(name)} still to be shown`);
});

check('damaged-storage', async (context) => {
  const writer = await Writer.openDashboard(context);
  const { blog, page } = writer;
  const areas = (['localStorage', 'sessionStorage'] as const).map((area) => ({
    area,
    damages: damagesOf(storedIn(page.window[area])),
  }));
  for (const { area, damages } of areas) {
    for (const { how, storage } of damages) {
      if (Object.keys(storage).length === 0) continue;
      for (const [key, text] of Object.entries(storage)) page.window[area].setItem(key, text);
      await page.step(`reloaded the page with what it had stored ${how}`, () => page.reload());
      if (pathOf(page) === '/login') await writer.enter(context.random.word());
      blog.expectAt('/dashboard');
    }
  }
});

check('logs-out', async (context) => {
  const writer = await Writer.openDashboard(context, '/about');
  const { page } = writer;
  await writer.logOut();
  writer.expectOutside();
  await page.back();
  writer.expectOutside();
  await writer.expectTurnedAway();
  await page.visit('/dashboard');
  expectPath(page, '/login', 'being logged out');
});

// Stage 6: Publish a post

check('sends-post', async (context) => {
  const writer = await Writer.openDashboard(context);
  await writer.write(makeDraft(context.random));
  await writer.pressPublish();
  writer.expectSent(1, 'or more');
});

check('post-stored', async (context) => {
  const writer = await Writer.openDashboard(context);
  const draft = makeDraft(context.random);
  writer.expectStored(await writer.publish(draft), draft);
});

check('refuses-invalid', async (context) => {
  const { random } = context;
  const writer = await Writer.openDashboard(context);
  await writer.pressPublish();
  writer.expectSent(0);
  await writer.fill('body', bodyOf(random, 20));
  const attempts = [
    ['title', ''],
    ['title', '   '],
    ['body', bodyOf(random, 19)],
    ['body', ''],
  ] as const;
  for (const [field, text] of attempts) {
    if (field === 'body') await writer.fill('title', random.word().slice(0, 1));
    await writer.fill(field, text);
    await writer.pressPublish();
    writer.expectSent(0);
  }
  await pressEnterIn(writer.page, writer.box('title'));
  writer.expectSent(0);
  await writer.fill('body', bodyOf(random, 20));
  await writer.pressPublish();
  writer.expectSent(1, 'or more');
});

check('messages', async (context) => {
  const writer = await Writer.openDashboard(context);
  const draft = makeDraft(context.random);
  writer.expectMessages();
  if (!isDisabled(writer.publishButton)) {
    await writer.pressPublish();
    writer.expectMessages('title', 'body');
  }
  await writer.write(draft);
  writer.expectMessages();
  for (const [field, text] of [
    ['title', ''],
    ['body', bodyOf(context.random, 5)],
  ] as const) {
    await writer.fill(field, text);
    await writer.pressPublish();
    writer.expectMessages(field);
    await writer.fill(field, draft[field]);
    writer.expectMessages();
  }
});

check('opens-new-post', async (context) => {
  const writer = await Writer.openDashboard(context);
  const { blog } = writer;
  await blog.withoutLoad(() => writer.publish(makeDraft(context.random)));
  blog.expectPost(blog.posts.at(-1)!);
});

check('lists-new-post', async (context) => {
  // The list is in the cache, or has never been fetched.
  for (const url of ['/', '/login']) {
    const writer = await Writer.open(context, url);
    const { blog, page } = writer;
    const linksTo = ({ title }: BlogPost): number => page.all('link', title).length;
    // A card may have two links, and one post may be featured.
    const usual = url === '/' ? Math.max(1, ...blog.posts.map(linksTo)) : Infinity;
    await writer.enter(context.random.word());
    const post = await writer.publish(makeDraft(context.random));
    await page.goTo('/');
    blog.expectList();
    ensure(linksTo(post) <= usual, 'the new post to be listed once', `${linksTo(post)} links to it`);
  }
});

check('sends-once', async (context) => {
  const writer = await Writer.openDashboard(context);
  const { page } = writer;
  await writer.write(makeDraft(context.random));
  const [button, title] = [writer.publishButton, writer.box('title')];
  const isThere = (control: HTMLElement): boolean => control.isConnected && isShown(control);
  const pressAgain = async (): Promise<void> => {
    if (isThere(button)) await page.press(button, 'pressed the button again');
  };
  page.api.holding = true;
  await page.hurry(() => page.press(button, 'pressed "Publish" with a slow API'), pressAgain);
  if (isThere(title) && !title.disabled) await pressEnterIn(page, title);
  writer.expectSent(1);
  // The post is stored now, but the data for its page is still to come.
  await page.hurry(() => page.release(writer.sent), pressAgain);
  await pressAgain();
  await page.release();
  writer.expectSent(1);
});

check('publish-fails', async (context) => {
  for (const fault of faultsWith({})) {
    const writer = await Writer.openDashboard(context);
    const { page } = writer;
    const draft = makeDraft(context.random);
    await writer.write(draft);
    page.api.fault = ({ method }) => (method === 'POST' ? fault : undefined);
    const how = fault === 'network' ? 'the network down' : 'an API that answers 503';
    await page.press(writer.publishButton, `pressed "Publish" with ${how}`);
    if (!showsError(page)) await page.waitOutRetries(() => showsError(page));
    expectPath(page, '/dashboard', 'as nothing was published');
    expectError(page);
    writer.expectDraft(draft);
    page.api.fault = undefined;
    const failed = writer.sent.length;
    await page.press(writer.publishButton, 'pressed it again with the API mended');
    ensure(writer.sent.length > failed, 'the post to be sent again', 'no new request');
  }
});

check('form-libraries', async (context) => {
  const writer = await Writer.openDashboard(context);
  const { libraries } = writer.page;
  const draft = makeDraft(context.random);
  const hasDraft = (values: unknown): boolean =>
    FIELDS.every((field) => holds(JSON.stringify(values), draft[field]));
  await writer.write(draft);
  ensure(
    hasDraft(libraries.formValues()),
    'a form from useForm to hold the title and the body',
    'none that does',
  );
  await writer.pressPublish();
  ensure(hasDraft(libraries.zodParsed), 'a Zod schema to parse the title and the body', 'none that does');
});

checkStrictMode('follows-address', 'stays-logged-in', 'logs-out', 'opens-new-post', 'sends-once');

explore(model);
