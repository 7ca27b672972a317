import {
  check,
  checkStrictMode,
  explore,
  ensure,
  expectError,
  expectFetchedByQuery,
  expectNoError,
  failRequests,
  HTTP_FAULTS,
  isDisabled,
  makePosts,
  type Post,
  postsApi,
  POSTS_URL,
  showsError,
} from 'react-katas/kit';
import { model } from './model.ts';
import {
  EMPTY_STATE,
  expectMatches,
  expectNoEmptyState,
  expectNoRequest,
  expectNoSkeleton,
  expectSkeleton,
  keepsSkeleton,
  postsTitled,
  trySearch,
} from './page.ts';

const SLOW_API = { api: postsApi([]), holding: true, step: 'opened the page with a slow API' };

check('asks-api', async ({ open, random }) => {
  const page = await open({ api: postsApi(makePosts(random, 10)), holding: true });
  ensure(page.api.held.length > 0, `a request to ${POSTS_URL}`, 'none');
  await page.release(page.api.held);
});

check('shows-titles', async ({ open, random }) => {
  const page = await open({ api: postsApi(makePosts(random)) });
  const posts =
    page.api.requests.map(({ reply }) => reply).find((reply): reply is Post[] => Array.isArray(reply)) ?? [];
  ensure(posts.length >= 10, 'a request for ten posts or more', `one for ${posts.length}`);
  expectMatches(
    page,
    posts.map(({ title }) => title),
    '',
  );
});

check('uses-query', async ({ open, random }) => {
  await expectFetchedByQuery(await open({ ...SLOW_API, api: postsApi(makePosts(random, 10)) }));
});

check('skeleton', async ({ open, random }) => {
  const page = await open({ ...SLOW_API, api: postsApi(makePosts(random, 10)) });
  const expectPending = () => {
    expectSkeleton(page);
    expectNoEmptyState(page, 'while the request is pending');
    expectNoError(page);
  };
  expectPending();
  for (const query of [random.word(), '']) {
    await page.atOnce(() => trySearch(page, query));
    await page.wait(1100, '');
    expectPending();
  }
  await page.release();
  expectNoSkeleton(page);
});

check('error', async ({ open, random }) => {
  for (const fault of ['network' as const, ...HTTP_FAULTS]) {
    const page = await open(SLOW_API);
    await failRequests(page, fault, () => showsError(page) && !keepsSkeleton(page));
    expectError(page);
    expectNoSkeleton(page);
    expectNoEmptyState(page, 'after a failure');
    for (const query of fault === 'network' ? [random.word(), ''] : []) {
      await trySearch(page, query);
      expectNoEmptyState(page, 'after a failure');
    }
  }
});

check('empty-reply', async ({ open, random }) => {
  const page = await open({ api: postsApi([]), step: 'opened the page and got the empty reply []' });
  page.expectShown(EMPTY_STATE);
  expectNoSkeleton(page);
  for (const query of [random.word(), '']) {
    await trySearch(page, query);
    page.expectShown(EMPTY_STATE);
  }
});

check('search', async ({ open, random }) => {
  const [word, other] = [random.word(), random.word()];
  const filler = () => random.words(2).join(' ');
  const titles = random.shuffle([
    `${word} ${filler()}`,
    `${filler()} ${word}`,
    `${filler()}${word}s`,
    `${word.slice(0, -1)} ${filler()}`,
    `${other} ${filler()}`,
    ...Array.from({ length: 5 }, filler),
  ]);
  const page = await open({ api: postsApi(postsTitled(titles)) });
  await page.type(page.only('textbox'), word.slice(0, 1));
  expectMatches(page, titles, word.slice(0, 1));
  await page.type(page.only('textbox'), word.slice(1));
  expectMatches(page, titles, word);
  await page.fill(page.only('textbox'), other);
  expectMatches(page, titles, other);
  await page.clear(page.only('textbox'));
  expectMatches(page, titles, '');
});

check('search-plain-text', async ({ open, random }) => {
  const [word, first, second] = [random.word(), random.word(), random.word()];
  const titles = [
    word,
    word.toUpperCase(),
    `${first} ${second}`,
    // With no letter beside a space, this title cannot hold the two-word query, whatever words are drawn.
    `[${second}, ${first}]`,
    'node.js',
    '(draft)',
    'c++',
    'why?',
  ].map((part) => `${random.word()} ${part} ${random.word()}`);
  const page = await open({ api: postsApi(postsTitled(titles)) });
  const twoWords = `${first.slice(-3)} ${second.slice(0, 2)}`;
  await page.type(page.only('textbox'), twoWords);
  expectMatches(page, titles, twoWords);
  for (const query of [word, word.toUpperCase(), '.', '(dr', 'c++', '?']) {
    await page.fill(page.only('textbox'), query);
    expectMatches(page, titles, query);
  }
});

check('search-is-local', async ({ open, random }) => {
  const posts = makePosts(random, 10);
  const page = await open({ api: postsApi(posts) });
  await expectNoRequest(page, async () => {
    await page.type(page.only('textbox'), posts[0]!.title.slice(0, 4));
    await page.fill(page.only('textbox'), random.word());
    await page.clear(page.only('textbox'));
  });
});

check('keeps-focus', async ({ open, random }) => {
  const posts = makePosts(random, 10);
  const page = await open({ api: postsApi(posts) });
  const expectFocus = () => {
    const [box] = page.all('textbox');
    ensure(box && !isDisabled(box), 'the box to stay in use', box ? 'it disabled' : 'no box');
    ensure(page.focused === box, 'the box to keep its focus', 'it lose the focus');
  };
  for (const key of [posts[0]!.title.slice(0, 1), 'q', 'q']) {
    await page.type(page.only('textbox'), key);
    expectFocus();
  }
  for (let keys = 0; keys < 3; keys++) {
    await page.key('Backspace');
    expectFocus();
  }
});

check('no-match', async ({ open, random }) => {
  const posts = makePosts(random, 10);
  const page = await open({ api: postsApi(posts) });
  expectNoEmptyState(page, 'while there are posts');
  await page.fill(page.only('textbox'), posts[0]!.title);
  expectNoEmptyState(page, 'while a post matches');
  await page.fill(page.only('textbox'), random.word());
  page.expectShown(EMPTY_STATE);
  await page.clear(page.only('textbox'));
  expectNoEmptyState(page, 'while there are posts');
});

checkStrictMode('skeleton', 'shows-titles', 'search');

explore(model);
