import type { ComponentType, ReactNode } from 'react';
import { type Context, ensure, listOf, type Page, quote, type Random, shows, textOf } from 'react-katas/kit';
import type { Toast } from './starter/App.tsx';

interface Entry {
  message: string;
  /** The time that it has left, in ms. It goes on below 0, to tell how long ago the toast went. */
  left: number;
}

const MOST_SHOWN = 3;
/** Nothing is judged this near to the moment when a toast goes. */
const SLACK_MS = 300;

/** The page, and beside it the queue that it should show. Actions take an instant, so only `wait` lets time pass. */
export class Toasts {
  page!: Page;
  queue: Entry[] = [];
  hovered?: Entry;
  focused?: Entry;
  /** Told from the first two toasts. The others are then read in that order, which only `shows` minds. */
  isNewestFirst?: boolean;
  readonly #random: Random;
  #onRaise?: (toast: Toast) => void;
  #countedTo = 0;
  #lastWentAt = -Infinity;

  constructor(random: Random) {
    this.#random = random;
  }

  static async open({ open, random }: Context): Promise<Toasts> {
    const toasts = new Toasts(random);
    let missing: string | undefined;
    function Raiser({ useToast }: { useToast: () => Toast }): ReactNode {
      const toast = useToast();
      return (
        <button type="button" onClick={() => toasts.#onRaise?.(toast)}>
          Raise
        </button>
      );
    }
    toasts.page = await open({
      render({ exports }) {
        missing = ['ToastProvider', 'useToast'].find((name) => !exports[name]);
        const Provider = exports.ToastProvider as ComponentType<{ children: ReactNode }>;
        return (
          !missing && (
            <Provider>
              <Raiser useToast={exports.useToast as () => Toast} />
            </Provider>
          )
        );
      },
    });
    ensure(!missing, `an export named ${missing}`, 'none');
    return toasts;
  }

  get shown(): Entry[] {
    return this.queue.slice(0, MOST_SHOWN);
  }

  /** Calls `toast` once for each duration, all in one handler. */
  async raise(durations: (number | undefined)[], sameMessage?: string): Promise<void> {
    const calls = durations.map((duration) => ({ message: sameMessage ?? this.#random.word(), duration }));
    this.#onRaise = (toast) =>
      calls.forEach(({ message, duration }) => (duration ? toast(message, { duration }) : toast(message)));
    const told = calls.map(
      ({ message, duration }) => quote(message) + (duration ? ` for ${duration / 1000} s` : ''),
    );
    await this.#do(() => {
      this.queue.push(...calls.map(({ message, duration = 5000 }) => ({ message, left: duration })));
      return this.page.act(`raised ${listOf(told)}`, () => this.raiser().click());
    });
  }

  /** Afterwards neither the pointer nor the focus is on a toast, wherever the page may have put them. */
  dismiss(place: number, how?: 'without the pointer'): Promise<void> {
    return this.#do(async () => {
      const button = this.#button(place);
      this.queue.splice(place, 1);
      this.hovered = this.focused = undefined;
      const step = `dismissed toast ${place + 1}`;
      await (how ? this.page.act(`${step} ${how}`, () => button.click()) : this.page.press(button, step));
      await this.page.act('', (user) => user.click(this.page.root));
    });
  }

  /** Points at a toast's text, or with no place, away from them all. */
  hover(place?: number): Promise<void> {
    return this.#do(() => {
      this.hovered = place === undefined ? undefined : this.shown[place];
      if (place === undefined) return this.page.hover(this.raiser(), 'moved the pointer away');
      const item = this.#item(place);
      const text = this.page
        .within(item)
        .select()
        .findLast((one) => shows(one, this.hovered!.message));
      return this.page.hover(text ?? item, `pointed at toast ${place + 1}`);
    });
  }

  focus(place?: number): Promise<void> {
    return this.#do(() => {
      this.focused = place === undefined ? undefined : this.shown[place];
      if (place === undefined) return this.page.act('moved the focus away', () => this.raiser().focus());
      return this.page.act(`moved the focus into toast ${place + 1}`, () => this.#button(place).focus());
    });
  }

  renderAgain(): Promise<void> {
    return this.#do(() => this.page.setProps({}, 'had the parent render again'));
  }

  /** Waits this long, and then until no toast is about to go or has only just gone. */
  async expectAfter(ms: number): Promise<void> {
    await this.page.wait(ms);
    await this.#waitUntilClear();
    this.expectQueue();
  }

  expectQueue(): void {
    const [items, wanted] = [this.#items(), this.shown.map(({ message }) => message)];
    const list = (texts: string[]): string =>
      texts.length > 0 ? `the toasts ${listOf(texts.map(quote))}` : 'no toast';
    ensure(
      items.length === wanted.length && items.every((item, place) => shows(item, wanted[place]!)),
      list(wanted),
      () => list(items.map((item) => textOf(item))),
    );
  }

  /** A last short timeout may still run out; one that is there after that keeps running. */
  async expectNoTimers(): Promise<void> {
    await this.page.wait(1000);
    const count = this.page.runningTimers;
    ensure(count === 0, 'no timer to be running', `${count} still running`);
  }

  raiser(): HTMLElement {
    return this.page.get('button', /^raise$/i);
  }

  #items(): HTMLElement[] {
    // Only `shows` minds a log that has no name, or that is not there while it is empty.
    const [log] = [...this.page.all('log', 'notifications'), ...this.page.all('log')];
    if (!log && this.queue.length === 0) return [];
    const items = this.page.within(log ?? this.page.get('log', 'notifications')).all('listitem');
    const [first, second] = this.shown.map(({ message }) => message);
    if (items.length > 1 && first && second && first !== second)
      this.isNewestFirst ??= shows(items.at(-1)!, first);
    return this.isNewestFirst ? items.toReversed() : items;
  }

  #item(place: number): HTMLElement {
    const item = this.#items()[place];
    ensure(item, `a toast in place ${place + 1}`, () => this.page.describe());
    return item;
  }

  #button(place: number): HTMLElement {
    return this.page.within(this.#item(place)).get('button', 'dismiss');
  }

  async #do(action: () => Promise<void>): Promise<void> {
    this.#count();
    await this.page.atOnce(action);
    await this.#waitUntilClear();
    this.expectQueue();
  }

  async #waitUntilClear(): Promise<void> {
    for (
      this.#count();
      this.page.now - this.#lastWentAt < SLACK_MS || this.#running().some(({ left }) => left < SLACK_MS);
      this.#count()
    )
      await this.page.wait(SLACK_MS);
  }

  #running(): Entry[] {
    return this.shown.filter((entry) => entry !== this.hovered && entry !== this.focused);
  }

  /** Brings the queue up to the page's time, from one toast's going to the next. */
  #count(): void {
    while (this.#countedTo < this.page.now) {
      const running = this.#running();
      const passed = Math.min(this.page.now - this.#countedTo, ...running.map(({ left }) => left));
      this.#countedTo += passed;
      for (const entry of running) entry.left -= passed;
      if (running.some(({ left }) => left <= 0)) this.#lastWentAt = this.#countedTo;
      this.queue = this.queue.filter(({ left }) => left > 0);
    }
  }
}
