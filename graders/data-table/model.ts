import { type Model, type Move, type Random, restless, under } from 'react-katas/kit';
import { type Food, NAME, STOCK, Table } from './page.ts';
import type { Column } from './starter/App.tsx';

interface World {
  page: Table['page'];
  table: Table;
  random: Random;
  rows: Food[];
  sort?: { column: Column; sign: 1 | -1 };
  ticked: Set<string>;
}

const AISLE: Column = { key: 'aisle', header: 'Aisle' };
const COLUMNS = [AISLE, STOCK, NAME];
const AISLES = ['east', 'East', 'west', 'EAST', 'North', ''];
const STOCKS = [10, -2, 0, 10, 9.5, 100];

const food = (random: Random, index: number): Food => ({
  id: random.word(),
  name: random.word(),
  stock: STOCKS[index % 6]!,
  aisle: AISLES[index % 6]!,
});
const tickedIn = ({ rows, ticked }: World): Food[] => rows.filter(({ id }) => ticked.has(id));

function sorted({ rows, sort }: World): Food[] {
  if (!sort) return rows;
  const value = (row: Food): string | number =>
    sort.column === STOCK ? row.stock : String(row[sort.column.key]).toLowerCase();
  return rows.toSorted((a, b) => sort.sign * (Number(value(a) > value(b)) - Number(value(a) < value(b))));
}

function sortBy(world: World, column: Column): Promise<void> {
  world.sort = { column, sign: world.sort?.column === column ? -1 : 1 };
  return world.table.sortBy(column);
}

function flip({ table, ticked }: World, row: Food): Promise<void> {
  if (!ticked.delete(row.id)) ticked.add(row.id);
  return table.flip(row);
}

async function tick(world: World, row: Food): Promise<void> {
  await flip(world, row);
  world.table.expectReported(tickedIn(world));
}

/** What a third press does is free. */
const sortable = ({ sort }: World): Column[] =>
  COLUMNS.filter((column) => column !== sort?.column || sort.sign === 1);
const pass = (change: (world: World) => Food[]): Move<World> => ({
  under: 'new-rows',
  run: (world) => world.table.setRows((world.rows = change(world))),
});

export const model: Model<World> = {
  steps: 40,
  stories: [
    ['tickTwo', 'remove', 'tickFirst'],
    ['sort', 'sortAgain', 'tick', 'reverse', 'addMany', 'sort', 'tickTwo', 'remove', 'tick'],
  ],
  async start({ open, random }) {
    const rows = AISLES.map((_, index) => food(random, index));
    const table = await Table.open(open, rows, COLUMNS);
    return { page: table.page, table, random, rows, ticked: new Set() };
  },
  moves: {
    sort: { under: 'ties', run: (world, choose) => sortBy(world, choose(sortable(world))) },
    sortAgain: {
      under: 'ties',
      when: ({ sort }) => sort?.sign === 1,
      run: (world) => sortBy(world, world.sort!.column),
    },
    sortTwice: {
      under: 'sorts',
      run(world, choose) {
        const column = choose(COLUMNS.filter((one) => one !== world.sort?.column));
        return world.page.hurry(
          () => sortBy(world, column),
          () => sortBy(world, column),
        );
      },
    },
    tick: { under: 'selects', run: (world, choose) => tick(world, choose(world.rows.slice(0, 3))) },
    tickFirst: { under: 'new-rows', most: 0, run: (world) => tick(world, world.rows[0]!) },
    tickTwo: {
      under: 'selects',
      async run(world) {
        await world.page.hurry(...world.rows.slice(0, 2).map((row) => () => flip(world, row)));
        world.table.expectReported(tickedIn(world));
      },
    },
    reverse: pass(({ rows }) => rows.toReversed().map((row) => ({ ...row }))),
    change: pass(({ rows }) => rows.with(0, { ...rows[0]!, stock: 50 - rows[0]!.stock })),
    remove: pass(({ rows, random }) => [...rows.slice(1), food(random, rows.length)]),
    addMany: {
      ...pass(({ rows, random }) => [
        ...rows,
        ...Array.from({ length: 7 }, (_, index) => food(random, index)),
      ]),
      most: 0,
    },
    newColumns: {
      under: 'new-rows',
      most: 3,
      run: ({ page }) =>
        page.setProps(
          { columns: COLUMNS.map((column) => ({ ...column })) },
          'passed the same columns as new objects',
        ),
    },
    restless: { ...restless('new-rows'), most: 1 },
  },
  expect(world) {
    const { table, rows, sort } = world;
    table.expectOrder(sorted(world));
    under('ticks-follow', () => table.expectTicked(tickedIn(world), rows));
    under('aria-sort', () =>
      table.expectSorted(COLUMNS, sort?.column, sort?.sign === 1 ? 'ascending' : 'descending'),
    );
  },
};
