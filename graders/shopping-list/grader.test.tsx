import { check, Checklist, checkStrictMode, explore, ticked, unticked } from 'react-katas/kit';
import { model } from './model.ts';
import { ShoppingList } from './page.ts';

check('has-controls', async ({ open }) => {
  const list = new ShoppingList(await open());
  list.box();
  list.addButton();
});

check('starts-empty', async ({ open }) => {
  const list = new Checklist(await open());
  list.addButton();
  list.expectTexts();
});

check('adds', async ({ open, random }) => {
  const [first, second, third] = [random.word(), random.word(), random.word()];
  const list = await ShoppingList.open(open);
  await list.add(first);
  list.expectTexts(first);
  await list.add(second, third);
  list.expectTexts(first, second, third);
});

check('clears-box', async ({ open, random }) => {
  const list = await ShoppingList.open(open);
  for (const text of random.words(2)) {
    await list.add(text);
    list.expectEmptyBox();
  }
});

check('enter-adds', async ({ open, random }) => {
  const texts = random.words(2).map((word) => word.slice(0, 4));
  const list = await ShoppingList.open(open);
  for (const [index, text] of texts.entries()) {
    await list.type(`${text} ${index}`);
    await list.page.key('Enter');
    list.expectEmptyBox();
  }
  list.expectTexts(...texts.map((text, index) => `${text} ${index}`));
});

check('keeps-text', async ({ open, random }) => {
  for (const text of [`<b>${random.word().slice(0, 4)}</b> & café`, 'q']) {
    const list = await ShoppingList.open(open);
    await list.add(text);
    list.expectTexts(text);
  }
});

check('ignores-blank', async ({ open, random }) => {
  const text = random.word();
  const list = await ShoppingList.open(open);
  await list.page.press(list.addButton(), 'pressed the add button with nothing typed');
  list.expectTexts();
  await list.add(text);
  if (list.box().value === '') {
    await list.page.press(list.addButton(), 'pressed the add button again, with the box as it was left');
    list.expectTexts(text);
  }
  for (const blank of ['', ' ', '   ']) {
    await list.type(blank);
    await list.page.key('Enter');
    list.expectTexts(text);
    await list.add(blank);
    list.expectTexts(text);
  }
});

check('ticks', async ({ open, random }) => {
  const [a, b, c] = [random.word(), random.word(), random.word()];
  const list = await ShoppingList.open(open);
  await list.add(a, b);
  list.expectItems(unticked(a), unticked(b));
  await list.toggle(b);
  list.expectItems(unticked(a), ticked(b));
  await list.add(c);
  list.expectItems(unticked(a), ticked(b), unticked(c));
  await list.toggle(a);
  list.expectItems(ticked(a), ticked(b), unticked(c));
  await list.toggle(c);
  list.expectItems(ticked(a), ticked(b), ticked(c));
  await list.toggle(b);
  list.expectItems(ticked(a), unticked(b), ticked(c));
});

check('deletes', async ({ open, random }) => {
  const [a, b, c] = [random.word(), random.word(), random.word()];
  const list = await ShoppingList.open(open);
  await list.add(a, b, c);
  await list.remove(b);
  list.expectTexts(a, c);
  await list.remove(a);
  list.expectTexts(c);
  await list.remove(c);
  list.expectTexts();
});

check('delete-keeps-ticks', async ({ open, random }) => {
  const [a, b, c, d] = [random.word(), random.word(), random.word(), random.word()];
  const list = await ShoppingList.open(open);
  await list.add(a, b, c);
  await list.toggle(b);
  await list.remove(a);
  list.expectItems(ticked(b), unticked(c));
  await list.add(d);
  await list.remove(d);
  list.expectItems(ticked(b), unticked(c));
  await list.add(a);
  await list.toggle(c);
  await list.remove(c);
  list.expectItems(ticked(b), unticked(a));
  await list.remove(b);
  list.expectItems(unticked(a));
});

check('ticks-after-delete', async ({ open, random }) => {
  const [a, b, c] = [random.word(), random.word(), random.word()];
  const list = await ShoppingList.open(open);
  await list.add(a, b);
  await list.remove(a);
  await list.add(c);
  await list.toggle(c);
  list.expectItems(unticked(b), ticked(c));
  await list.remove(c);
  await list.add(c);
  list.expectItems(unticked(b), unticked(c));
});

check('duplicates', async ({ open, random }) => {
  const text = random.word();
  const list = await ShoppingList.open(open);
  await list.add(text, text);
  list.expectItems(unticked(text), unticked(text));
  await list.toggle(text);
  list.expectItems(ticked(text), unticked(text));
  // One of each is deleted, so that removing the first or the last with that text cannot pass.
  await list.remove(unticked(text));
  list.expectItems(ticked(text));
  await list.add(text);
  list.expectItems(ticked(text), unticked(text));
  await list.remove(ticked(text));
  list.expectItems(unticked(text));
});

check('counts-left', async ({ open, random }) => {
  const [a, b] = random.words(2) as [string, string];
  const list = await ShoppingList.open(open);
  list.expectLeft(0);
  await list.add(a, b);
  list.expectLeft(2);
  await list.toggle(a);
  list.expectLeft(1);
  await list.toggle(b);
  list.expectLeft(0);
  await list.toggle(a);
  list.expectLeft(1);
});

check('count-keeps-up', async ({ open, random }) => {
  const [a, b] = random.words(2) as [string, string];
  const list = await ShoppingList.open(open);
  // Counted from the page, so that a fault under another rule does not fail this one.
  const expectCount = (): void => list.expectLeft(list.items().filter((item) => !item.ticked).length);
  await list.add(a, b, b, ' ');
  expectCount();
  await list.toggle(a);
  await list.remove(a);
  expectCount();
  for (let left = 2; left > 0 && list.items().some(({ text }) => text === b); left--) {
    await list.remove(b);
    expectCount();
  }
});

checkStrictMode('counts-left', 'deletes');

explore(model);
