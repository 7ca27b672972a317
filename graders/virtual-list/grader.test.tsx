import { check, checkStrictMode, explore, ensure, measure, quote } from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';
import { BOX_HEIGHT, describeRows, List, makeItems, ROW_HEIGHT } from './page.ts';

check('first-rows', async ({ open, random }) => {
  const list = await List.open(open, makeItems(random, 60));
  const [offsetHeight, clientHeight] = [measure(list.box, 'height'), measure(list.box, 'clientHeight')];
  // A border around the box may count or not.
  ensure([offsetHeight, clientHeight].includes(BOX_HEIGHT), 'the box to be 400px high', `${offsetHeight}px`);
  for (let index = 0; index < 10; index++) list.row(index);
  for (const row of list.rows())
    expect(measure(row, 'height'), "each row's height in pixels").toBe(ROW_HEIGHT);
});

check('windowed', async ({ open, random }) => {
  const list = await List.open(open, makeItems(random, 400));
  list.row(0);
  await list.scrollTo(list.end);
  ensure(list.mostRows <= 200, 'far fewer rows in the document than the 400 items', String(list.mostRows));
});

check('few-rows', async ({ open, random }) => {
  // The short list comes first, so that work which renders everything fails quickly.
  for (const count of [120, 10_000]) {
    const list = await List.open(open, makeItems(random, count));
    for (const top of [0, list.end / 4, list.end / 2, list.end, 0]) {
      if (top !== list.box.scrollTop) await list.scrollTo(top);
      ensure(list.mostRows <= 50, 'at most 50 rows in the document', String(list.mostRows));
    }
  }
});

check('full-height', async ({ open, random }) => {
  const list = await List.open(open, makeItems(random, random.int(9000, 9999)));
  list.expectFullHeight();
  for (const top of [random.int(1000, 300_000), list.end]) {
    await list.scrollTo(top);
    list.expectFullHeight();
  }
});

check('scrolls', async ({ open, random }) => {
  const list = await List.open(open, makeItems(random, 10_000));
  list.expectView();
  for (const row of [random.int(5000, 9000), random.int(100, 4000), 3, 0]) {
    await list.scrollTo(row * ROW_HEIGHT);
    list.expectView();
  }
});

check('edges', async ({ open, random }) => {
  const list = await List.open(open, makeItems(random, 10_000));
  const middle = random.int(100, 9000) * ROW_HEIGHT;
  for (const top of [1, middle + 1, middle + 39, middle + 41, list.end - 1, list.end]) {
    await list.scrollTo(top);
    list.expectView();
  }
});

check('repeated-text', async ({ open, random }) => {
  const words = random.words(3);
  const list = await List.open(
    open,
    Array.from({ length: 500 }, (_, index) => words[index % 3]!),
  );
  for (const row of [2, 7, 200, 198, 0]) {
    await list.scrollTo(row * ROW_HEIGHT);
    list.expectView();
  }
});

check('same-element', async ({ open, random }) => {
  const list = await List.open(open, makeItems(random, 1000));
  const index = random.int(100, 900);
  await list.scrollTo((index - 8) * ROW_HEIGHT);
  const row = list.row(index);
  for (const above of [4, 0, 9]) {
    await list.scrollTo((index - above) * ROW_HEIGHT);
    ensure(
      list.row(index) === row,
      `${quote(list.items[index]!)} to stay in the same element`,
      'it in another one',
    );
  }
});

check('new-items', async ({ open, random }) => {
  const list = await List.open(open, makeItems(random, 1000));
  await list.scrollTo(random.int(500, 900) * ROW_HEIGHT);
  for (const count of [1000, 30, 3, 0, 2000]) {
    await list.setItems(makeItems(random, count));
    if (count >= 10) list.expectFullHeight();
    if (count === 0)
      ensure(list.rows().length === 0, 'no rows', () => describeRows(list.rows()), { about: 'absence' });
    else list.expectView();
  }
  await list.scrollTo(list.end);
  list.expectView();
});

check('announces', async ({ open, random }) => {
  const list = await List.open(open, makeItems(random, random.int(500, 999)));
  for (const index of [0, random.int(100, 400)]) {
    if (index > 0) await list.scrollTo(index * ROW_HEIGHT);
    for (const each of [index, index + 9]) list.expectAnnounced(each);
  }
  await list.setItems(list.items.map(() => list.items[0]!));
  const places = list.rows().map((row) => row.getAttribute('aria-posinset'));
  expect(
    new Set(places).size,
    'the number of different aria-posinset values, among rows with one text,',
  ).toBe(places.length);
});

checkStrictMode('scrolls');

explore(model);
