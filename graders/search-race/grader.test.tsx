import {
  check,
  checkStrictMode,
  explore,
  ensure,
  expectErrorAfter,
  expectLoading,
  expectNoError,
  expectNotLoading,
  HTTP_FAULTS,
  quote,
} from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';
import { openHook } from './page.tsx';
import { answer, Cookbook, fail } from './server.ts';

check('hook-searches', async (context) => {
  const [first, second] = context.random.words(2) as [string, string];
  const { page, hook, search } = await openHook(context, first);
  await answer(page, first);
  hook.expectResults(first);
  await search(second);
  await answer(page, second);
  hook.expectResults(second);
});

check('any-query', async (context) => {
  const [first, second, unknown] = context.random.words(3) as [string, string, string];
  const { page, cookbook, hook, search } = await openHook(context, '');
  cookbook.findNothing(unknown);
  for (const query of [first[0]!, `${first} & ${second} #1+2`, unknown]) {
    await search(query);
    await answer(page, query);
    hook.expectResults(query);
  }
});

check('page-searches', async ({ open, random }) => {
  const [first, second] = random.words(2) as [string, string];
  const cookbook = new Cookbook(random);
  const page = await open({ api: cookbook.api, holding: true });
  expectNotLoading(page);
  await page.fill(page.only('textbox'), first);
  expectLoading(page);
  expectNoError(page);
  await answer(page, first);
  for (const title of cookbook.titles(first)) page.expectShown(title);
  expectNotLoading(page);
  expectNoError(page);
  await page.fill(page.only('textbox'), second);
  await expectErrorAfter(page, 500);
  page.api.holding = true;
  await page.fill(page.only('textbox'), random.word());
  expectNoError(page);
});

check('page-race', async ({ open, random }) => {
  const word = random.word();
  const [older, newer] = [word, `${word}s`];
  const cookbook = new Cookbook(random);
  let flashed = false;
  const page = await open({
    api: cookbook.api,
    holding: true,
    onRender: (now) => (flashed ||= now.shows(cookbook.titles(older))),
  });
  await page.fill(page.only('textbox'), older);
  await page.type(page.only('textbox'), 's');
  await answer(page, newer);
  await answer(page, older);
  for (const title of cookbook.titles(newer)) {
    page.expectShown(title, `the results for ${quote(newer)}, such as ${quote(title)}, to stay`);
  }
  ensure(!flashed, `no result for ${quote(older)}, not even for a moment`, 'those results put on the page', {
    about: 'absence',
  });
});

check('hook-race', async (context) => {
  const [oldest, older, newest] = context.random.words(3) as [string, string, string];
  const { page, hook, search } = await openHook(context, oldest);
  await search(older);
  await search(newest);
  await answer(page, newest);
  const since = hook.history.length - 1;
  for (const query of [oldest, older]) {
    await answer(page, query);
    hook.expectResults(newest, since);
  }
});

check('back-to-earlier-query', async (context) => {
  const [first, second] = context.random.words(2) as [string, string];
  const { page, hook, search } = await openHook(context, first);
  await answer(page, first);
  await search(second);
  await search(first);
  await answer(page, first);
  await answer(page, second);
  hook.expectResults(first);
});

check('loading', async (context) => {
  const [first, second, third, fourth] = context.random.words(4) as [string, string, string, string];
  const { page, cookbook, hook, search } = await openHook(context, first);
  hook.expectLoading(true);
  await search(second);
  await search(third);
  await answer(page, first);
  hook.expectLoading(true);
  await answer(page, third);
  hook.expectLoading(false);
  await search(fourth);
  hook.expectLoading(true);
  await fail(page, second, 'network');
  hook.expectLoading(true);
  await fail(page, fourth, 'network');
  hook.expectLoading(false);
  const unknown = context.random.word();
  cookbook.findNothing(unknown);
  await search(unknown);
  await page.step(`let an empty reply for ${quote(unknown)} arrive`, () => answer(page, unknown));
  hook.expectLoading(false);
});

check('error', async (context) => {
  const { page, hook, search } = await openHook(context, '');
  for (const fault of [...HTTP_FAULTS, 'network'] as const) {
    const [failing, working] = context.random.words(2) as [string, string];
    await search(failing);
    await fail(page, failing, fault);
    hook.expectError();
    await search(working);
    await answer(page, working);
    hook.expectNoError();
  }
});

check('older-failure', async (context) => {
  const [first, second, third, newest] = context.random.words(4) as [string, string, string, string];
  const { page, hook, search } = await openHook(context, first);
  for (const query of [second, third, newest]) await search(query);
  await fail(page, first, 500);
  hook.expectNoError(0);
  await answer(page, newest);
  await fail(page, second, 'network');
  hook.expectNoError(0);
  hook.expectResults(newest);

  const failing = context.random.word();
  await search(failing);
  await fail(page, failing, 500);
  await answer(page, third);
  hook.expectError();
});

check('empty-query', async (context) => {
  const [answered, failing, pending] = context.random.words(3) as [string, string, string];
  const { page, hook, search } = await openHook(context, '');
  const expectIdle = (): void => {
    const asked = page.api.requests.filter(({ url }) => !url.searchParams.get('q'));
    expect(asked.length, 'the number of requests for an empty query').toBe(0);
    hook.expectResults('');
    hook.expectLoading(false);
    hook.expectNoError();
  };
  expectIdle();
  await search(answered);
  await answer(page, answered);
  await search('');
  expectIdle();
  await search(failing);
  await fail(page, failing, 500);
  await search('');
  expectIdle();
  await search(pending);
  await search('');
  expectIdle();
  await answer(page, pending);
  expectIdle();
});

check('independent', async (context) => {
  const [left, right, next] = context.random.words(3) as [string, string, string];
  const { page, hook, other, search } = await openHook(context, left, right);
  await answer(page, left);
  hook.expectResults(left);
  await search(next, right);
  await answer(page, right);
  other.expectResults(right);
  await answer(page, next);
  hook.expectResults(next);
  other.expectResults(right);

  const shared = context.random.word();
  await search(shared, shared);
  await search(next, shared);
  await answer(page, shared);
  other.expectResults(shared);
  other.expectNoError();
});

checkStrictMode('hook-searches', 'page-race');

explore(model);
