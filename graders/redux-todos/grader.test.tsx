import { check, checkStrictMode, type Context, ensure, explore, plainCopy } from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';
import { type Source, Todos } from './page.tsx';

/** Every kind of change, under every filter. */
function tour(list: Todos, { random }: Context, source: Source): (() => Promise<void>)[] {
  return [
    ...random.words(3).map((text) => () => list.add(text, source)),
    () => list.toggle(1, source),
    () => list.setFilter('active', source),
    () => list.setFilter('done', source),
    () => list.setFilter('all', source),
    () => list.remove(0, source),
  ];
}

check('actions', async (context) => {
  const list = await Todos.open(context.open);
  list.expectStore();
  for (const change of tour(list, context, 'store')) {
    await change();
    list.expectStore();
  }
});

check('stay-apart', async ({ open, random }) => {
  const list = await Todos.open(open);
  for (const text of random.words(3)) await list.add(text, 'store');
  for (const change of [
    () => list.toggle(1, 'store'),
    () => list.remove(0, 'store'),
    () => list.add(random.word(), 'store'),
    () => list.toggle(0, 'store'),
  ]) {
    await change();
    list.expectStore();
  }
  expect(list.select(list.makeStore()).length, 'the number of todos in a second store').toBe(0);
});

check('unknown-id', async ({ open, random }) => {
  const list = await Todos.open(open);
  for (const text of random.words(2)) await list.add(text, 'store');
  const id = list.select()[0]?.id;
  await list.remove(0, 'store');
  for (const name of ['toggled', 'removed']) {
    await list.dispatch(name, id, 'the same id');
    list.expectStore();
  }
});

check('pure', async (context) => {
  const list = await Todos.open(context.open);
  for (const change of tour(list, context, 'store')) {
    const old = list.store.getState();
    const copy = plainCopy(old);
    await change();
    expect(plainCopy(old), 'the old state').toEqual(copy);
  }
  const second = list.makeStore();
  await list.page.act('dispatched the same actions to a second store', () => {
    for (const action of list.actions) second.dispatch(action);
  });
  expect(plainCopy(list.select(second)), 'its todos').toEqual(plainCopy(list.select()));
});

check('memoised', async (context) => {
  const list = await Todos.open(context.open);
  for (const change of tour(list, context, 'store').slice(0, 6)) {
    await change();
    ensure(
      list.select() === list.select(),
      'two calls of selectVisible to give the same array',
      'a new one each time',
    );
  }
});

check('follows-store', async (context) => {
  const list = await Todos.open(context.open);
  list.expectPage();
  for (const change of tour(list, context, 'store')) {
    await change();
    list.expectPage();
  }
});

check('dispatches', async (context) => {
  const list = await Todos.open(context.open);
  for (const change of tour(list, context, 'page')) {
    await change();
    list.expectStore();
    list.expectPage();
  }
});

check('blank', async ({ open, random }) => {
  const list = await Todos.open(open);
  await list.add(random.word(), 'page');
  await list.page.press(
    list.page.get('button', 'add'),
    'pressed the add button again, with the box as it was left',
  );
  list.expectStore();
  for (const text of ['', '   ']) {
    await list.submit(text);
    list.expectStore();
  }
});

check('rows-are-cheap', async (context) => {
  const list = await Todos.open(context.open);
  for (const change of tour(list, context, 'page')) await list.expectCheap(change);
});

checkStrictMode('dispatches');

explore(model);
