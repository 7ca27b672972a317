import { type Context, describeValue, ensure, type Page, plainCopy } from 'react-katas/kit';
import { expect } from 'vitest';
import type { Account, Action } from './starter/App.tsx';

/** The student's exported reducer, called with no component on the page. */
export class Reducer {
  readonly #page: Page;
  readonly #reduce: (account: Account, action: Action) => unknown;

  static async open(open: Context['open']): Promise<Reducer> {
    let reducer: unknown;
    const page = await open({
      step: 'imported the reducer',
      render: ({ exports }) => {
        reducer = exports.reducer;
        return null;
      },
    });
    ensure(
      typeof reducer === 'function',
      'the entry file to export a function named reducer',
      'no such export',
      { about: 'export' },
    );
    return new Reducer(page, reducer as (account: Account, action: Action) => unknown);
  }

  private constructor(page: Page, reduce: (account: Account, action: Action) => unknown) {
    this.#page = page;
    this.#reduce = reduce;
  }

  /** Calls it with copies, and gives its result and those copies as it left them. */
  async call(
    account: Account,
    action: Action,
  ): Promise<{ next: Account; account: unknown; action: unknown }> {
    const { JSON: pageJson, Object: PageObject } = this.#page.window;
    const args = [
      pageJson.parse(JSON.stringify(account)) as Account,
      Object.assign(new PageObject(), action),
    ] as const;
    let next: unknown;
    await this.#page.act(`called reducer(${describeValue(account)}, ${describeValue(action)})`, () => {
      next = plainCopy(Reflect.apply(this.#reduce, undefined, args));
    });
    ensure(typeof next === 'object' && next !== null, 'it to return an account', describeValue(next));
    return { next: next as Account, account: plainCopy(args[0]), action: plainCopy(args[1]) };
  }

  /** The action changes these fields and no other. `error` is left to its own rule. */
  async expectChange(account: Account, action: Action, changes: Partial<Account>): Promise<void> {
    const { next } = await this.call(account, action);
    expect(withoutError(next)).toEqual(withoutError({ ...account, ...changes }));
  }

  async expectBalance(account: Account, action: Action, balance: number): Promise<void> {
    expect((await this.call(account, action)).next.balance, 'the balance').toBe(balance);
  }

  expectRefused(account: Account, action: Action): Promise<void> {
    return this.expectChange(account, action, {});
  }
}

function withoutError({ balance, frozen, history }: Account): Omit<Account, 'error'> {
  return { balance, frozen, history };
}
