import type { ComponentType, ReactNode } from 'react';
import {
  type Context,
  describeValue,
  ensure,
  isTicked,
  type Page,
  plainCopy,
  quote,
  shortestNamed,
  textOf,
} from 'react-katas/kit';
import { expect } from 'vitest';
import type { Filter, RowComponent, RowProps, Todo } from './starter/types.ts';

export interface Store {
  getState: () => unknown;
  dispatch: (action: unknown) => unknown;
}
export interface Props {
  store: Store;
  Row: RowComponent;
}
export type Source = 'store' | 'page';
type Entry = Omit<Todo, 'id'>;

const inWords = (todos: Entry[]): string =>
  todos.map(({ text, done }) => `${quote(String(text))}${done ? ' (done)' : ''}`).join(', ') || 'no todos';

/** The work's page and store, beside the todos that both must hold. */
export class Todos {
  page!: Page;
  store!: Store;
  todos: Entry[] = [];
  filter: Filter = 'all';
  /** Every action that the grader has dispatched. */
  readonly actions: unknown[] = [];
  #exports: Record<string, unknown> = {};
  #rendered: string[] = [];

  static async open(open: Context['open']): Promise<Todos> {
    const list = new Todos();
    const Row = ({ todo, onToggle, onRemove }: RowProps): ReactNode => {
      list.#rendered.push(todo?.text);
      return (
        <li data-row>
          <label>
            <input type="checkbox" checked={Boolean(todo?.done)} onChange={() => onToggle?.()} />
            {todo?.text}
          </label>
          <button type="button" aria-label="Delete" onClick={() => onRemove?.()} />
        </li>
      );
    };
    list.page = await open({
      render({ App, exports }) {
        list.#exports = exports;
        const Work = App as ComponentType<Props>;
        return list.store && <Work store={list.store} Row={Row} />;
      },
    });
    list.store = list.makeStore();
    await list.page.setProps({}, '');
    return list;
  }

  get visible(): Entry[] {
    return this.todos.filter(({ done }) => this.filter === 'all' || done === (this.filter === 'done'));
  }

  makeStore(): Store {
    const store = this.#call('makeStore') as Partial<Store> | undefined;
    ensure(
      typeof store?.getState === 'function' && typeof store.dispatch === 'function',
      'makeStore() to give a store',
      'something else',
    );
    return store as Store;
  }

  select(store = this.store): Todo[] {
    const todos = this.#call('selectVisible', store.getState());
    ensure(
      Array.isArray(todos) && Array.from(todos).every((todo) => typeof todo === 'object' && todo !== null),
      'selectVisible to give an array of todos',
      () => describeValue(plainCopy(todos)),
    );
    return todos as Todo[];
  }

  dispatch(name: string, argument: unknown, words = describeValue(argument)): Promise<void> {
    const action = this.#call(name, argument);
    this.actions.push(action);
    return this.page.act(`dispatched ${name}(${words})`, () => this.store.dispatch(action));
  }

  async add(text: string, source: Source): Promise<void> {
    this.todos.push({ text, done: false });
    if (source === 'store') return this.dispatch('added', text);
    await this.submit(text);
    expect((this.page.only('textbox') as HTMLInputElement).value, "the box's text").toBe('');
  }

  async submit(text: string): Promise<void> {
    await this.page.fill(this.page.only('textbox'), text);
    await this.page.press(this.page.get('button', 'add'));
  }

  /** `index` counts the visible todos. */
  toggle(index: number, source: Source): Promise<void> {
    const todo = this.visible[index]!;
    todo.done = !todo.done;
    return source === 'store'
      ? this.#dispatchFor('toggled', index, todo)
      : this.#pressIn(index, 'checkbox', `toggled ${quote(todo.text)}`);
  }

  remove(index: number, source: Source): Promise<void> {
    const todo = this.visible[index]!;
    this.todos = this.todos.filter((one) => one !== todo);
    return source === 'store'
      ? this.#dispatchFor('removed', index, todo)
      : this.#pressIn(index, 'button', `deleted ${quote(todo.text)}`);
  }

  setFilter(filter: Filter, source: Source): Promise<void> {
    this.filter = filter;
    if (source === 'store') return this.dispatch('filtered', filter);
    return this.page.press(shortestNamed(this.page.all('button', filter)) ?? this.page.get('button', filter));
  }

  expectStore(): void {
    const todos = plainCopy(this.select()) as Todo[];
    const [expected, saw] = [inWords(this.visible), inWords(todos)];
    ensure(saw === expected, `selectVisible to give ${expected}`, saw);
    ensure(
      new Set(todos.map(({ id }) => id)).size === todos.length,
      'each todo to have an id of its own',
      'two with the same',
    );
  }

  expectPage(): void {
    const rows = this.page
      .select('[data-row]')
      .map((row) => ({ text: textOf(row), done: isTicked(row.querySelector('input')!) }));
    const [expected, saw] = [inWords(this.visible), inWords(rows)];
    ensure(saw === expected, `the rows to show ${expected}`, saw);
    this.page.expectShown(`Left: ${this.todos.filter(({ done }) => !done).length}`);
  }

  /** Of the rows that are there both before and after, only those whose todo changed may render. */
  async expectCheap(action: () => Promise<unknown>): Promise<void> {
    const before = new Map(this.visible.map((todo) => [todo, todo.done]));
    this.#rendered = [];
    await action();
    const needless = this.visible.filter(
      (todo) => before.get(todo) === todo.done && this.#rendered.includes(todo.text),
    );
    ensure(needless.length === 0, 'no other row to render', () => `${inWords(needless)} render again`);
  }

  #call(name: string, ...args: unknown[]): unknown {
    const exported = this.#exports[name];
    ensure(
      typeof exported === 'function',
      `the App file to export a function named ${name}`,
      'no such export',
      { about: 'export' },
    );
    return exported(...args);
  }

  #dispatchFor(name: string, index: number, { text }: Entry): Promise<void> {
    return this.dispatch(name, this.select()[index]?.id, `the id of ${quote(text)}`);
  }

  async #pressIn(index: number, role: string, step: string): Promise<void> {
    const row = this.page.select('[data-row]')[index];
    ensure(row, 'a row for each visible todo', () => this.page.describe());
    await this.page.press(this.page.within(row).get(role), step);
    await this.page.confirm();
  }
}
