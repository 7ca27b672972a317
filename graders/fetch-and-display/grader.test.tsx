import {
  check,
  checkStrictMode,
  explore,
  ensure,
  expectErrorAfter,
  expectLoading,
  expectNoError,
  expectNotLoading,
  holds,
  HTTP_FAULTS,
  makePosts,
  postsApi,
  POSTS_URL,
  quote,
  seamedText,
} from 'react-katas/kit';
import { model } from './model.ts';

const SLOW_API = { api: postsApi([]), holding: true, step: 'opened the page with a slow API' };

check('asks-api', async ({ open, random }) => {
  const page = await open({ api: postsApi(makePosts(random, 10)), holding: true });
  ensure(page.api.held.length > 0, `a request to ${POSTS_URL}`, 'none');
  await page.release(page.api.held);
});

check('loading', async ({ open }) => {
  const page = await open(SLOW_API);
  expectNoError(page);
  expectLoading(page);
  await page.wait(2000);
  // A page may give up on a slow request.
  if (page.api.held.length === 0) return;
  expectNoError(page);
  expectLoading(page);
});

check('shows-posts', async ({ open, random }) => {
  const posts = makePosts(random, 25);
  // As long as the real API's longest, so that text cut to fit a card is noticed.
  posts[9]!.title += ` ${random.words(6).join(' ')}`;
  posts[9]!.body += `\n${random.words(14).join(' ')}`;
  const page = await open({ ...SLOW_API, api: postsApi(posts) });
  await page.release();
  const text = seamedText(page.root);
  for (const post of posts.slice(0, 10)) {
    for (const part of ['title', 'body'] as const) {
      const expected = `the ${part} of post ${post.id}, ${quote(post[part].replaceAll('\n', ' '))}`;
      ensure(holds(text, post[part]), expected, () => page.describe());
    }
  }
  expectNoError(page);
});

check('loading-ends', async ({ open, random }) => {
  const page = await open({ ...SLOW_API, api: postsApi(makePosts(random, 10)) });
  await page.release();
  expectNotLoading(page);
});

check('network-error', async ({ open }) => {
  await expectErrorAfter(await open(SLOW_API), 'network');
});

check('http-error', async ({ open }) => {
  for (const fault of HTTP_FAULTS) await expectErrorAfter(await open(SLOW_API), fault);
});

check('empty-reply', async ({ open }) => {
  const page = await open({ api: postsApi([]), holding: true });
  await page.release(undefined, undefined, 'got the empty reply []');
  expectNoError(page);
  expectNotLoading(page);
});

check('no-more-requests', async ({ open, random }) => {
  let renders = 0;
  const page = await open({ api: postsApi(makePosts(random, 10)), holding: true, onRender: () => renders++ });
  const before = page.api.requests.length;
  // Later requests stay held, so that a loop shows as one more request and not as a hang.
  await page.release(page.api.held);
  await page.wait(120_000, 'left the page alone for two minutes');
  // Waiting costs nothing unless the page keeps rendering, as one with a clock does.
  if (renders < 20 && page.api.requests.length === before) await page.wait(900_000, 'waited 15 minutes more');
  const [further] = page.api.requests.slice(before);
  ensure(!further, 'no further request', () => `another request to ${further?.url.href}`);
});

checkStrictMode('loading', 'shows-posts', 'loading-ends', 'network-error', 'empty-reply');

explore(model);
