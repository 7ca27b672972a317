import { check, checkStrictMode, ensure, explore, quote } from 'react-katas/kit';
import { model } from './model.ts';
import { Search } from './page.tsx';

check('searches', async ({ open, random }) => {
  const search = await Search.open(open);
  search.expectPage();
  for (const text of random.words(2)) {
    await search.fill(text);
    search.expectPage();
  }
});

check('box-first', async ({ open, random }) => {
  const search = await Search.open(open);
  for (const letter of random.word().slice(0, 3)) {
    const old = search.query;
    await search.type(letter);
    search.expectBoxFirst(old);
    search.expectPage();
  }
});

check('exact-query', async ({ open, random }) => {
  const search = await Search.open(open);
  for (const text of [` ${random.word().toUpperCase()} `, '', 'a']) {
    await search.fill(text);
    search.expectPage();
  }
});

check('skips-old-query', async ({ open, random }) => {
  const search = await Search.open(open);
  for (const letter of random.word().slice(0, 3)) {
    const old = search.query;
    await search.type(letter);
    search.expectSkipped(old);
  }
});

check('keeps-old-results', async ({ open, random }) => {
  const search = await Search.open(open);
  await search.fill(random.word());
  await search.slowDown();
  for (const letter of random.word().slice(0, 2)) {
    await search.type(letter);
    search.expectPage();
  }
  await search.catchUp();
  search.expectPage();
});

check('says-updating', async ({ open, random }) => {
  const search = await Search.open(open);
  search.expectStatus();
  await search.slowDown();
  await search.page.atOnce(() => search.fill(random.word()));
  search.expectStatus();
  await search.page.wait(5000);
  search.expectStatus();
  await search.catchUp();
  search.expectStatus();
});

check('no-delay', async ({ open, random }) => {
  const search = await Search.open(open);
  for (const letter of random.word().slice(0, 3)) {
    await search.page.atOnce(() => search.type(letter));
    ensure(
      search.rendered.includes(search.text),
      `Results to get ${quote(search.text)} at once`,
      'it still waiting',
    );
  }
});

checkStrictMode('says-updating');

explore(model);
