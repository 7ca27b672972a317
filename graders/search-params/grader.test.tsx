import { check, checkStrictMode, explore, ensure } from 'react-katas/kit';
import { model } from './model.ts';
import { makeItems, Search } from './page.ts';

check('has-box', async ({ open, random }) => {
  (await Search.open(open, random.words(3))).page.only('textbox');
});

check('shows-all', async ({ open, random }) => {
  // Enough items to notice a list that is cut short.
  const search = await Search.open(open, random.words(24));
  search.expectBox('');
  search.expectListFor('');
  const rows = search.rows();
  ensure(rows.flat().length > 0, 'each item in an <li>', 'the items outside any <li>');
  const alone = new Set(rows.flatMap((row) => (row.length === 1 ? row : [])));
  ensure(alone.size === search.items.length, 'each item in an <li> of its own', 'several items in one <li>');
});

check('filters', async ({ open, random }) => {
  const { items, shared, single } = makeItems(random);
  const search = await Search.open(open, items);
  const letter =
    Array.from(shared).find((char) => items.some((item) => !item.toLowerCase().includes(char))) ?? 'z';
  await search.type(letter);
  search.expectListFor(letter);
  // From the middle of a word, in the wrong case for both items that hold it.
  await search.fill(shared[1]!.toUpperCase());
  await search.type(shared.slice(2, 4));
  search.expectBox(shared.slice(1, 4));
  search.expectListFor(shared.slice(1, 4));
  // Nothing matches, then something does again; letters that are only scattered in an item are no match.
  for (const query of [random.word(), single, single[0] + single.slice(2)]) {
    await search.fill(query);
    search.expectListFor(query);
  }
});

check('plain-text', async ({ open, random }) => {
  const [first, second] = random.words(2);
  const signs = '[*?$^|\\';
  const search = await Search.open(open, [
    `${random.word()} 2.5 kg`,
    `${random.word()} (5% off)`,
    `${random.word()} ${signs}`,
    `${first} ${second}`,
    `${second} and ${first}`,
  ]);
  for (const query of ['.', '(5%', signs, `${first} ${second}`]) {
    await search.fill(query);
    search.expectListFor(query);
  }
});

check('writes-query', async ({ open, random }) => {
  const { items, shared } = makeItems(random);
  const search = await Search.open(open, items);
  await search.type(shared[0]!);
  search.expectAddress(shared[0]!);
  await search.type(shared.slice(1, 3));
  search.expectAddress(shared.slice(0, 3));
  await search.page.key('Backspace');
  search.expectAddress(shared.slice(0, 2));
  const unmatched = random.word();
  await search.fill(unmatched);
  search.expectAddress(unmatched);
});

check('special-characters', async ({ open, random }) => {
  const query = `${random.word()[0]} é&#+${random.int(1, 9)}`;
  const search = await Search.open(open, makeItems(random).items);
  await search.type(query);
  search.expectAddress(query);
  search.expectBox(query);
});

check('reads-query', async ({ open, random }) => {
  const { items, shared, single } = makeItems(random);
  const search = await Search.open(open, [...items, `Thé & café #1+2 5% ${random.word()}`], `/?q=${shared}`);
  search.expectBox(shared);
  search.expectListFor(shared);
  await search.page.reload();
  search.expectBox(shared);
  search.expectListFor(shared);
  // The address wins over anything typed before. A space may be spelt + or %20.
  await search.fill(single);
  await search.page.visit('/?faq=1&q=Th%C3%A9+%26%20caf%C3%A9+%231%2B2+5%25');
  search.expectBox('Thé & café #1+2 5%');
  search.expectListFor('Thé & café #1+2 5%');
});

check('follows-history', async ({ open, random }) => {
  const { items, shared, single } = makeItems(random);
  const search = await Search.open(open, items);
  const { page } = search;
  const expectToFollow = async (move: () => Promise<void>): Promise<void> =>
    search.expectEverywhere(await search.travel(move));
  await expectToFollow(() => page.goTo(`/?q=${shared}`));
  await expectToFollow(() => page.goTo(`/?q=${single}`));
  await expectToFollow(() => page.back());
  await expectToFollow(() => page.back());
  await expectToFollow(() => page.forward());
  // What was typed must give way too.
  await search.fill(single.slice(0, 3));
  await expectToFollow(() => page.goTo('/'));
  await expectToFollow(() => page.back());
  await search.fill(shared.slice(0, 3));
  await expectToFollow(() => page.back());
});

check('keeps-parameters', async ({ open, random }) => {
  const { items, shared, single } = makeItems(random);
  const others = new URLSearchParams(
    `from=${random.word()}+%26+co&tag=${random.word()}&tag=${random.word()}`,
  );
  const search = await Search.open(open, items, `/?${others.toString()}`);
  await search.type(shared.slice(0, 2));
  search.expectParameters(others);
  await search.page.clear(search.box);
  search.expectParameters(others);
  // The parameters to keep are those of now, not those of the first render.
  others.set('from', random.word());
  await search.page.goTo(`/?${others.toString()}`);
  await search.fill(single);
  search.expectParameters(others);
});

check('clears', async ({ open, random }) => {
  const { items, shared, single } = makeItems(random);
  const search = await Search.open(open, items, `/?q=${shared}`);
  await search.fill(single);
  await search.page.clear(search.box);
  search.expectEverywhere('');
  await search.type(single[0]!);
  await search.page.key('Backspace');
  search.expectEverywhere('');
});

checkStrictMode('writes-query', 'reads-query', 'follows-history');

explore(model);
