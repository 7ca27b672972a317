import {
  check,
  checkStrictMode,
  explore,
  ensure,
  expectErrorAfter,
  expectFetchedByQuery,
  expectLoading,
  expectNoError,
  expectNotLoading,
  HTTP_FAULTS,
  makePosts,
  postsApi,
} from 'react-katas/kit';
import { model } from './model.ts';
import {
  expectButton,
  expectDeadEnd,
  expectPage,
  expectTitles,
  PAGE_SIZE,
  pageAskedFor,
  releaseFirstPage,
  turn,
} from './page.ts';

const SLOW_API = { api: postsApi([]), holding: true, step: 'opened the page with a slow API' };

check('asks-for-ten', async ({ open, random }) => {
  const posts = makePosts(random, 30);
  const page = await open({ api: postsApi(posts) });
  expectTitles(page, posts, 1);
  for (const { url, reply } of page.api.requests) {
    const count = Array.isArray(reply) ? reply.length : 1;
    ensure(count <= PAGE_SIZE, 'requests for ten posts at a time', `one for ${count}: ${url.href}`);
  }
});

check('first-page', async ({ open, random }) => {
  const posts = makePosts(random, random.int(2, 7) * PAGE_SIZE + random.int(1, 4));
  expectPage(await open({ api: postsApi(posts) }), posts, 1);
  const full = posts.slice(0, 2 * PAGE_SIZE);
  expectPage(await open({ api: postsApi(full), step: 'opened the page with a full last page' }), full, 1);
});

check('turns-pages', async ({ open, random }) => {
  const posts = makePosts(random, 40);
  const page = await open({ api: postsApi(posts) });
  // A wrong number of pages is the concern of `first-page`.
  const isCounted = page.shows('Page 1 of 4');
  for (const [way, number] of [
    ['next', 2],
    ['next', 3],
    ['prev', 2],
    ['prev', 1],
  ] as const) {
    await turn(page, way);
    (isCounted ? expectPage : expectTitles)(page, posts, number);
  }
});

check('ends', async ({ open, random }) => {
  for (const count of [20, random.int(11, 19), random.int(1, 9)]) {
    const posts = makePosts(random, count);
    const page = await open({ api: postsApi(posts), step: `opened the page with ${count} posts in the API` });
    await expectDeadEnd(page, posts, 1, 'prev');
    if (count > PAGE_SIZE) {
      await turn(page, 'next');
      expectButton(page, 'prev', 'enabled');
    }
    await expectDeadEnd(page, posts, Math.ceil(count / PAGE_SIZE), 'next');
  }
  const empty = await open({ api: postsApi([]), step: 'opened the page with no posts in the API' });
  if (empty.all('button', 'next').length > 0) expectButton(empty, 'next', 'disabled');
});

check('loading', async ({ open, random }) => {
  const page = await open({ ...SLOW_API, api: postsApi(makePosts(random, 20)) });
  expectNoError(page);
  expectLoading(page);
  await page.release();
  expectNoError(page);
  expectNotLoading(page);
});

check('keeps-old-page', async ({ open, random }) => {
  const posts = makePosts(random, 30);
  const page = await open({ ...SLOW_API, api: postsApi(posts) });
  await releaseFirstPage(page);
  await turn(page, 'next');
  expectTitles(page, posts, 1);
  expectLoading(page);
  await page.release();
  expectTitles(page, posts, 2);
  expectNotLoading(page);
});

check('caches', async ({ open, random }) => {
  const posts = makePosts(random, 30);
  const page = await open({ api: postsApi(posts) });
  await turn(page, 'next');
  expectTitles(page, posts, 2);
  await page.wait(45_000);
  await turn(page, 'prev');
  expectTitles(page, posts, 1);
  await turn(page, 'next');
  const asked = page.api.requests.filter(({ state }) => state !== 'aborted').map(pageAskedFor);
  const again = asked.find((number, index) => asked.indexOf(number) < index);
  ensure(again === undefined, 'one request for each page', `a second request for page ${again}`);
});

check('error', async ({ open, random }) => {
  await expectErrorAfter(await open(SLOW_API), 'network');

  const posts = makePosts(random, 30);
  const page = await open({ ...SLOW_API, api: postsApi(posts) });
  await releaseFirstPage(page);
  await turn(page, 'next');
  await expectErrorAfter(page, random.pick(HTTP_FAULTS));
  page.api.fault = undefined;
  await turn(page, 'prev');
  expectTitles(page, posts, 1);
  expectNoError(page);
});

check('uses-query', async ({ open, random }) => {
  await expectFetchedByQuery(await open({ ...SLOW_API, api: postsApi(makePosts(random, 20)) }));
});

checkStrictMode('turns-pages');

explore(model);
