import {
  check,
  Checklist,
  checkStrictMode,
  damagesOf,
  ensure,
  explore,
  quote,
  ticked,
  unticked,
} from 'react-katas/kit';
import { model } from './model.ts';
import { TaskList } from './page.ts';

check('lists', async ({ open, random }) => {
  const text = random.word();
  const list = new TaskList(await open());
  await list.add(text);
  list.expectTexts(text);
});

check('adds', async ({ open, random }) => {
  const [a, b] = [random.word(), random.word()];
  const list = new TaskList(await open());
  list.expectTexts();
  await list.add(a);
  list.expectTexts(a);
  list.expectEmptyBox();
  await list.type(b);
  await list.page.key('Enter');
  list.expectTexts(a, b);
  list.expectEmptyBox();
});

check('ignores-blank', async ({ open, random }) => {
  const text = random.word();
  const list = new TaskList(await open());
  await list.add('');
  list.expectTexts();
  await list.add(text);
  if (list.box().value === '') {
    await list.page.press(list.addButton(), 'pressed the add button again, with the box as it was left');
    list.expectTexts(text);
  }
  for (const blank of ['', '  ']) {
    await list.type(blank);
    await list.page.key('Enter');
    list.expectTexts(text);
    await list.add(blank);
    list.expectTexts(text);
  }
});

check('ticks', async ({ open, random }) => {
  const [a, b] = [random.word(), random.word()];
  const list = new TaskList(await open());
  await list.add(a, b);
  list.expectItems(unticked(a), unticked(b));
  await list.toggle(b);
  list.expectItems(unticked(a), ticked(b));
  await list.toggle(a);
  list.expectItems(ticked(a), ticked(b));
  await list.toggle(b);
  list.expectItems(ticked(a), unticked(b));
});

check('deletes', async ({ open, random }) => {
  const [a, b, c] = [random.word(), random.word(), random.word()];
  const list = new TaskList(await open());
  await list.add(a, b, c);
  await list.toggle(b);
  await list.remove(a);
  list.expectItems(ticked(b), unticked(c));
  await list.remove(c);
  list.expectItems(ticked(b));
  await list.remove(b);
  list.expectItems();
});

check('same-text', async ({ open, random }) => {
  const text = random.word();
  const list = new TaskList(await open());
  await list.add(text, text);
  await list.toggle(text);
  list.expectItems(ticked(text), unticked(text));
  await list.remove(unticked(text));
  list.expectItems(ticked(text));

  // An id that is taken from the length of the list comes round again after a delete.
  const [second, third] = [random.word(), random.word()];
  await list.add(second);
  await list.remove(text);
  await list.add(third);
  await list.toggle(third);
  list.expectItems(unticked(second), ticked(third));
});

check('filters', async ({ open, random }) => {
  const [a, b, c] = [random.word(), random.word(), random.word()];
  const list = new TaskList(await open());
  await list.add(a, b, c);
  await list.toggle(b);
  await list.show('Active');
  list.expectItems(unticked(a), unticked(c));
  await list.show('Completed');
  list.expectItems(ticked(b));
  await list.show('All');
  list.expectItems(unticked(a), ticked(b), unticked(c));
});

check('starts-on-all', async ({ open, random }) => {
  const [a, b] = [random.word(), random.word()];
  const list = new Checklist(await open());
  await list.add(a, b);
  await list.toggle(a);
  list.expectTexts(a, b);
});

check('acts-under-filter', async ({ open, random }) => {
  const [a, b, c, d, e] = [random.word(), random.word(), random.word(), random.word(), random.word()];
  const list = new TaskList(await open());
  await list.add(a, b, c, d);
  await list.toggle(a);
  await list.toggle(d);
  await list.show('Active');
  await list.toggle(b);
  list.expectItems(unticked(c));
  await list.add(e);
  list.expectItems(unticked(c), unticked(e));
  await list.remove(c);
  list.expectItems(unticked(e));
  await list.show('Completed');
  await list.toggle(d);
  list.expectItems(ticked(a), ticked(b));
  await list.show('All');
  list.expectItems(ticked(a), ticked(b), unticked(d), unticked(e));
});

check('survives-reload', async ({ open, random }) => {
  const [a, b] = [random.word(), random.word()];
  const list = new TaskList(await open());
  await list.add(a, b);
  await list.toggle(b);
  await list.page.reload();
  list.expectItems(unticked(a), ticked(b));
  await list.page.reload();
  list.expectItems(unticked(a), ticked(b));
  ensure(list.page.window.localStorage.length > 0, 'the tasks to be saved in localStorage', 'nothing there');
});

check('saves-every-change', async ({ open, random }) => {
  const [a, b] = [random.word(), random.word()];
  const list = new TaskList(await open());
  await list.add(a, b);
  await list.show('Active');
  await list.toggle(a);
  await list.reload();
  list.expectItems(ticked(a), unticked(b));
  await list.remove(a);
  await list.remove(b);
  await list.reload();
  list.expectItems();
});

check('new-after-reload', async ({ open, random }) => {
  const [a, b, c, d] = [random.word(), random.word(), random.word(), random.word()];
  const list = new TaskList(await open());
  await list.add(a, b);
  await list.remove(a);
  await list.page.reload();
  await list.add(c, d);
  await list.toggle(b);
  list.expectItems(ticked(b), unticked(c), unticked(d));
  await list.remove(b);
  list.expectItems(unticked(c), unticked(d));
});

check('damaged-storage', async ({ open, random }) => {
  const saved = random.word();
  const first = new TaskList(await open());
  await first.add(saved);
  // A page may save its filter too.
  await first.show('Active');
  await first.page.reload();
  const damages = damagesOf(Object.fromEntries(Object.entries<string>(first.page.window.localStorage)));
  for (const { how, storage } of damages) {
    const list = new TaskList(await open({ storage, step: `opened the page with its saved values ${how}` }));
    // A page may rescue the saved task, but must make none up.
    const rescued = list.items().find(({ text }) => text.toLowerCase().includes(saved));
    const junk = list.items().find(({ text }) => text !== rescued?.text);
    ensure(!junk, 'no task that was never added', () => `a task that shows ${quote(junk!.text)}`);
    const text = random.word();
    await list.add(text);
    await list.page.reload();
    list.expectTexts(...(rescued ? [rescued.text] : []), text);
  }
});

checkStrictMode('survives-reload');

explore(model);
