import { check, checkStrictMode, explore, describeValue, ensure, type Random } from 'react-katas/kit';
import { expect } from 'vitest';
import { page as pageModel, reducer as reducerModel } from './model.ts';
import { Bank } from './page.ts';
import { Reducer } from './reducer.ts';
import type { Account, Action } from './starter/App.tsx';

function makeAccount(random: Random): Account {
  return { balance: random.int(100, 400), frozen: false, history: [random.int(10, 90)], error: null };
}

const changeBy = (change: number): Action => ({
  type: change > 0 ? 'deposit' : 'withdraw',
  amount: Math.abs(change),
});

check('moves-money', async ({ open, random }) => {
  const reducer = await Reducer.open(open);
  const account = makeAccount(random);
  for (const change of [random.int(2, 90), -random.int(2, 90)]) {
    await reducer.expectBalance(account, changeBy(change), account.balance + change);
  }
});

check('keeps-history', async ({ open, random }) => {
  const reducer = await Reducer.open(open);
  const account = makeAccount(random);
  for (const change of [random.int(410, 590), -random.int(2, 90), 1, -1]) {
    await reducer.expectChange(account, changeBy(change), {
      balance: account.balance + change,
      history: [...account.history, change],
    });
  }
});

check('refuses-overdraft', async ({ open, random }) => {
  const reducer = await Reducer.open(open);
  const account = makeAccount(random);
  const { balance } = account;
  await reducer.expectRefused(account, { type: 'withdraw', amount: balance + 1 });
  await reducer.expectBalance(account, { type: 'withdraw', amount: balance }, 0);
});

check('freezes', async ({ open, random }) => {
  const reducer = await Reducer.open(open);
  const account = makeAccount(random);
  const frozen = { ...account, frozen: true };
  await reducer.expectRefused(frozen, { type: 'withdraw', amount: 5 });
  await reducer.expectRefused(frozen, { type: 'deposit', amount: 5 });
  for (const before of [account, frozen]) {
    await reducer.expectChange(before, { type: 'freeze' }, { frozen: true });
    await reducer.expectChange(before, { type: 'unfreeze' }, { frozen: false });
  }
});

check('refuses-bad-amounts', async ({ open, random }) => {
  const reducer = await Reducer.open(open);
  const account = makeAccount(random);
  for (const amount of [-5, 0, 2.5, NaN, Infinity]) {
    await reducer.expectRefused(account, { type: 'deposit', amount });
    await reducer.expectRefused(account, { type: 'withdraw', amount });
  }
});

check('reports-errors', async ({ open, random }) => {
  const reducer = await Reducer.open(open);
  const account = makeAccount(random);
  const refusals: [Account, Action][] = [
    [account, { type: 'withdraw', amount: account.balance + 1 }],
    ...(['deposit', 'withdraw'] as const).flatMap((type): [Account, Action][] => [
      [
        { ...account, frozen: true },
        { type, amount: 5 },
      ],
      ...[-5, 0, 2.5, NaN].map((amount): [Account, Action] => [account, { type, amount }]),
    ]),
  ];
  for (const [before, action] of refusals) {
    const { error } = (await reducer.call(before, action)).next;
    ensure(typeof error === 'string' && error.trim() !== '', 'error to be a message', describeValue(error));
  }
  const accepted: [boolean, Action][] = [
    [false, { type: 'deposit', amount: 5 }],
    [false, { type: 'withdraw', amount: 5 }],
    [false, { type: 'freeze' }],
    [true, { type: 'freeze' }],
    [false, { type: 'unfreeze' }],
    [true, { type: 'unfreeze' }],
  ];
  for (const [frozen, action] of accepted) {
    const { next } = await reducer.call({ ...account, frozen, error: 'An old message' }, action);
    expect(next.error, 'error').toBe(null);
  }
});

check('pure', async ({ open, random }) => {
  const reducer = await Reducer.open(open);
  const account = { ...makeAccount(random), error: 'An old message' };
  const frozen = { ...account, frozen: true };
  const calls: [Account, Action][] = [
    [account, { type: 'deposit', amount: 5 }],
    [account, { type: 'withdraw', amount: 5 }],
    [account, { type: 'withdraw', amount: 999 }],
    [account, { type: 'deposit', amount: -5 }],
    [account, { type: 'freeze' }],
    [frozen, { type: 'deposit', amount: 5 }],
    [frozen, { type: 'unfreeze' }],
  ];
  for (const [before, action] of calls) {
    const first = await reducer.call(before, action);
    expect(first.account, 'the account that it was given still').toEqual(before);
    expect(first.action, 'the action that it was given still').toEqual(action);
    expect((await reducer.call(before, action)).next, 'the result once more').toEqual(first.next);
  }
});

check('page-moves-money', async ({ open, random }) => {
  const [openingBalance, paid, taken] = [random.int(100, 400), random.int(50, 90), random.int(10, 40)];
  const bank = new Bank(await open({ props: { openingBalance } }));
  bank.expectBalance(openingBalance);
  await bank.move('deposit', paid);
  bank.expectBalance(openingBalance + paid);
  await bank.move('withdraw', taken);
  bank.expectBalance(openingBalance + paid - taken);
});

check('page-refuses-bad-amounts', async ({ open, random }) => {
  const openingBalance = random.int(100, 400);
  const bank = new Bank(await open({ props: { openingBalance } }));
  for (const amount of [2.5, -5]) {
    for (const type of ['deposit', 'withdraw'] as const) {
      // A field may turn such text away as it is typed.
      if (await bank.enter(amount)) await bank.press(type);
      bank.expectBalance(openingBalance);
    }
  }
  await bank.move('deposit', 5);
  // The field may have been cleared or not, and the next press goes by what it holds.
  const again = bank.amount();
  await bank.press('deposit');
  bank.expectBalance(openingBalance + 5 + again);
  await bank.clear();
  for (const type of ['deposit', 'withdraw'] as const) await bank.press(type);
  bank.expectBalance(openingBalance + 5 + again);
});

check('page-freezes', async ({ open, random }) => {
  const openingBalance = random.int(100, 400);
  const bank = new Bank(await open({ props: { openingBalance } }));
  await bank.press('freeze');
  await bank.move('deposit', 5);
  await bank.move('withdraw', 7);
  bank.expectBalance(openingBalance);
  await bank.press('unfreeze');
  await bank.move('withdraw', 9);
  bank.expectBalance(openingBalance - 9);
});

check('page-alerts', async ({ open, random }) => {
  const openingBalance = random.int(100, 400);
  const bank = new Bank(await open({ props: { openingBalance } }));
  bank.expectNoAlert();
  await bank.move('withdraw', openingBalance + 1);
  bank.expectAlert();
  bank.expectBalance(openingBalance);
  await bank.move('withdraw', 5);
  bank.expectNoAlert();
});

checkStrictMode('page-moves-money');

explore(reducerModel, pageModel);
