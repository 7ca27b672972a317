import { type Model, type Move, type Page, pressEnterIn, restless, under } from 'react-katas/kit';
import { expect } from 'vitest';
import { Bank, type Props } from './page.ts';
import { Reducer } from './reducer.ts';
import type { Account, Action } from './starter/App.tsx';

/** The brief's rules 1 to 5. */
function after(account: Account, action: Action): Account {
  if (!('amount' in action)) return { ...account, frozen: action.type === 'freeze', error: null };
  const change = action.type === 'deposit' ? action.amount : -action.amount;
  const isRefused =
    account.frozen || !Number.isInteger(action.amount) || action.amount <= 0 || account.balance + change < 0;
  return isRefused
    ? { ...account, error: 'Refused' }
    : { ...account, balance: account.balance + change, history: [...account.history, change], error: null };
}

const opened = (balance: number): Account => ({ balance, frozen: false, history: [], error: null });

interface Ledger {
  reducer: Reducer;
  account: Account;
}

async function dispatch(world: Ledger, action: Action): Promise<void> {
  const { next, account: given } = await world.reducer.call(world.account, action);
  under('pure', () => expect(given, 'the account that it was given still').toEqual(world.account));
  const wanted = after(world.account, action);
  expect({ ...wanted, balance: next.balance, frozen: next.frozen, history: next.history }).toEqual(wanted);
  under('reports-errors', () =>
    expect(next.error === null ? null : Boolean(next.error), 'error, as null or set,').toBe(
      wanted.error && true,
    ),
  );
  world.account = { ...wanted, error: next.error };
}

export const reducer: Model<Ledger> = {
  steps: 100,
  stories: [Array.from({ length: 14 }, () => 'deposit')],
  start: async ({ open }, choose) => ({
    reducer: await Reducer.open(open),
    account: opened(choose([120, 0])),
  }),
  moves: {
    deposit: {
      under: 'moves-money',
      run: (world, choose) =>
        dispatch(world, { type: 'deposit', amount: choose([5, 5, 1, 1_000_000, 30, 3_000_000_000]) }),
    },
    withdraw: {
      under: 'moves-money',
      run: (world, choose) =>
        dispatch(world, {
          type: 'withdraw',
          amount: choose([5, 1, world.account.balance + 1, world.account.balance, 5]),
        }),
    },
    badAmount: {
      under: 'refuses-bad-amounts',
      run: (world, choose) =>
        dispatch(world, { type: choose(['deposit', 'withdraw'] as const), amount: choose([0, 0.5, -1]) }),
    },
    freeze: { under: 'freezes', run: (world) => dispatch(world, { type: 'freeze' }) },
    unfreeze: { under: 'freezes', run: (world) => dispatch(world, { type: 'unfreeze' }) },
  },
  expect() {},
};

interface World {
  page: Page<Props>;
  bank: Bank;
  account: Account;
  /** Whether there is an alert; unknown after a move on which the brief is silent. */
  alerts: boolean | undefined;
  isOver?: boolean;
}

const move = (type: 'deposit' | 'withdraw', amounts: (balance: number) => number[]): Move<World> => ({
  under: 'page-moves-money',
  async run(world, choose) {
    const { account, bank } = world;
    const amount = choose(amounts(account.balance)) || 1;
    await bank.move(type, amount);
    world.account = after(account, { type, amount });
    world.alerts = account.frozen ? undefined : world.account.error !== null;
  },
});

export const page: Model<World> = {
  stories: [
    ['overdraw', 'overdraw', 'deposit', 'overdraw'],
    [
      'type',
      'freezeOrNot',
      'type',
      'freezeOrNot',
      'withdraw',
      'restless',
      'withdraw',
      'deposit',
      'type',
      'enter',
    ],
  ],
  steps: 30,
  async start({ open }, choose) {
    const openingBalance = choose([120, 0, 75]);
    const opening = await open({ props: { openingBalance } });
    return { page: opening, bank: new Bank(opening), account: opened(openingBalance), alerts: false };
  },
  moves: {
    deposit: move('deposit', () => [5, 10, 5, 100]),
    withdraw: move('withdraw', (balance) => [balance + 1, balance, 5, 1]),
    overdraw: { ...move('withdraw', (balance) => [balance + 1, balance + 50]), most: 0 },
    type: {
      under: 'page-moves-money',
      run: (world) => Object.assign(world, { alerts: undefined }).bank.enter(7),
    },
    freezeOrNot: {
      under: 'page-freezes',
      run(world) {
        const type = world.account.frozen ? 'unfreeze' : 'freeze';
        return Object.assign(world, {
          account: after(world.account, { type }),
          alerts: undefined,
        }).bank.press(type);
      },
    },
    // Enter may press any of the form's buttons, so the walk ends with it.
    enter: {
      under: 'page-moves-money',
      most: 0,
      run: (world) => pressEnterIn(Object.assign(world, { isOver: true }).page, world.bank.amountField()),
    },
    restless: { ...restless('page-alerts'), most: 3 },
  },
  isOver: ({ isOver }) => isOver,
  expect({ bank, account, alerts }) {
    bank.expectBalance(account.balance);
    if (alerts !== undefined)
      under('page-alerts', () => (alerts ? bank.expectAlert() : bank.expectNoAlert()));
  },
};
