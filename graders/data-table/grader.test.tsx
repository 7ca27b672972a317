import { check, checkStrictMode, explore, quote } from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';
import { type Food, makeRows, NAME, STOCK, Table } from './page.ts';
import type { Column } from './starter/App.tsx';

const byName = (rows: Food[]): Food[] =>
  rows.toSorted((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
const byStock = (rows: Food[], sign = 1): Food[] => rows.toSorted((a, b) => sign * (a.stock - b.stock));

check('has-rows', async ({ open, random }) => {
  const rows = makeRows(random);
  const table = await Table.open(open, rows);
  for (const row of rows) table.row(row);
});

check('shows-rows', async ({ open, random }) => {
  const extra = { key: random.word(), header: random.word() };
  const rows = makeRows(random).map((row): Food => ({ ...row, [extra.key]: random.word() }));
  const columns = [STOCK, extra, NAME];
  const table = await Table.open(open, rows, columns);
  table.expectOrder(rows);
  for (const row of rows) {
    for (const column of columns) table.expectCell(row, column, String(row[column.key]));
  }
});

check('render-prop', async ({ open, random }) => {
  const rows = makeRows(random, [71, 38, 94]);
  const word = random.word();
  const blank = rows.at(-1)!;
  const drawn: Column = {
    ...STOCK,
    render: (row) => (row.id === blank.id ? null : <b>{`${word} ${row.id}`}</b>),
  };
  const table = await Table.open(open, rows, [NAME, drawn]);
  for (const row of rows) {
    if (row === blank) await table.page.step(`had render return null for ${quote(row.name)}`, () => {});
    else table.expectCell(row, drawn, `${word} ${row.id}`);
    table.expectCell(row, drawn, String(row.stock), false);
  }
});

check('sorts-once', async ({ open, random }) => {
  const rows = makeRows(random);
  const table = await Table.open(open, rows);
  await table.sortBy(STOCK);
  table.expectOrder(byStock(rows));
});

check('sorts', async ({ open, random }) => {
  const rows = makeRows(random);
  const table = await Table.open(open, rows);
  await table.sortBy(NAME);
  table.expectOrder(byName(rows));
  await table.sortBy(STOCK);
  table.expectOrder(byStock(rows));
  await table.sortBy(STOCK);
  table.expectOrder(byStock(rows, -1));
  await table.sortBy(NAME);
  table.expectOrder(byName(rows));
  await table.sortBy(NAME);
  table.expectOrder(byName(rows).reverse());
});

check('compares', async ({ open, random }) => {
  const rows = makeRows(random, [10, -3, 9.5, -20, 9.25]).map((row, index) =>
    index < 2 ? { ...row, name: row.name.toUpperCase() } : row,
  );
  const table = await Table.open(open, rows, [
    NAME,
    { ...STOCK, render: (row) => String(100 - Number(row.stock)) },
  ]);
  await table.sortBy(STOCK);
  table.expectOrder(byStock(rows));
  await table.sortBy(NAME);
  table.expectOrder(byName(rows));
});

check('ties', async ({ open, random }) => {
  const aisle: Column = { key: 'aisle', header: 'Aisle' };
  const rows = makeRows(random, [4, 2, 4, 2, 4]).map((row) => ({
    ...row,
    aisle: row.stock === 2 ? 'east' : 'west',
  }));
  const table = await Table.open(open, rows, [NAME, STOCK, aisle]);
  for (const column of [STOCK, aisle]) {
    // An earlier sort must leave no trace.
    await table.sortBy(NAME);
    for (const sign of [1, -1]) {
      await table.sortBy(column);
      table.expectOrder(byStock(rows, sign));
    }
  }
});

check('aria-sort', async ({ open, random }) => {
  const table = await Table.open(open, makeRows(random));
  table.expectSorted([NAME, STOCK]);
  for (const [column, direction] of [
    [NAME, 'ascending'],
    [NAME, 'descending'],
    [STOCK, 'ascending'],
  ] as const) {
    await table.sortBy(column);
    table.expectSorted([NAME, STOCK], column, direction);
  }
});

check('selects', async ({ open, random }) => {
  const rows = makeRows(random, [7, 0, 9]);
  const table = await Table.open(open, rows);
  let ticked: Food[] = [];
  table.expectTicked(ticked, rows);
  for (const row of [rows[2]!, rows[0]!, rows[2]!, rows[0]!]) {
    await table.flip(row);
    ticked = ticked.includes(row) ? ticked.filter((each) => each !== row) : [...ticked, row];
    table.expectTicked(ticked, rows);
    table.expectReported(ticked);
  }
});

check('ticks-follow', async ({ open, random }) => {
  const rows = makeRows(random);
  const [first, second] = rows as [Food, Food];
  const table = await Table.open(open, rows);
  await table.flip(first);
  await table.sortBy(STOCK);
  table.expectTicked([first], rows);
  await table.flip(second);
  table.expectReported([first, second]);
  await table.sortBy(NAME);
  table.expectTicked([first, second], rows);
});

check('cells-follow', async ({ open, random }) => {
  const rows = makeRows(random);
  const note: Column = { key: 'id', header: 'Note', render: () => <input aria-label="Note" /> };
  const table = await Table.open(open, rows, [NAME, STOCK, note]);
  const [row] = rows as [Food];
  const box = (): HTMLInputElement =>
    table.page.within(table.cell(row, note)).get('textbox') as HTMLInputElement;
  const text = random.word();
  await table.page.fill(
    box(),
    text,
    `typed ${quote(text)} into a box that render drew for ${quote(row.name)}`,
  );
  for (const column of [STOCK, STOCK, NAME]) {
    await table.sortBy(column);
    expect(box().value, `the text in the box of ${quote(row.name)}`).toBe(text);
  }
});

check('new-rows', async ({ open, random }) => {
  const [kept, gone, changed, added] = makeRows(random, [7, 0, 9, 8]) as [Food, Food, Food, Food];
  const table = await Table.open(open, [kept, gone, changed]);
  await table.sortBy(STOCK);
  await table.flip(kept);
  await table.flip(gone);
  const rows = [added, { ...kept }, { ...changed, stock: 1 }];
  await table.setRows(rows);
  table.expectOrder(byStock(rows));
  table.expectCell(changed, STOCK, '1');
  table.expectTicked([kept], rows);
  await table.flip(added);
  table.expectReported([kept, added]);
  await table.setRows([]);
  table.expectOrder([]);
});

check('props-untouched', async ({ open, random }) => {
  const given = { rows: makeRows(random), columns: [NAME, STOCK] };
  const table = await Table.open(open, given.rows, given.columns);
  for (const act of [
    () => table.sortBy(STOCK),
    () => table.sortBy(STOCK),
    () => table.flip(given.rows[0]!),
  ]) {
    await act();
    const held = table.page.heldProps();
    expect(held.rows, 'the rows prop, unchanged,').toEqual(given.rows);
    expect(held.columns, 'the columns prop, unchanged,').toEqual(given.columns);
  }
});

checkStrictMode('sorts', 'selects');

explore(model);
