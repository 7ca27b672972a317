import { type Context, ensure, isDisabled, isNamed, type Page, quote } from 'react-katas/kit';

/** "Start stopwatch" is no Stop button. */
const STOP = /stop(?!watch)/i;

/** A press lets only an instant pass, so that the checks alone decide how long it runs. */
export class Stopwatch {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  /** Resets one that starts by itself, which only `waits-at-zero` minds. */
  static async open(open: Context['open']): Promise<Stopwatch> {
    const watch = new Stopwatch(await open());
    if (watch.seconds() > 0) await watch.reset();
    return watch;
  }

  start(): Promise<void> {
    return this.#press(this.page.get('button', 'start'));
  }

  /** Presses Start while it runs, unless the button has gone or now stands for Stop. */
  async startAgain(): Promise<void> {
    const button = this.page.all('button', 'start').find((one) => !isNamed(one, STOP));
    if (button) await this.#press(button);
  }

  stop(): Promise<void> {
    return this.#press(this.page.all('button', STOP)[0] ?? this.page.get('button', 'stop'));
  }

  /** Presses Stop while it is stopped, unless the button has gone or now stands for Start. */
  async stopAgain(): Promise<void> {
    const button = this.page.all('button', STOP).find((one) => !isNamed(one, ['start', 'reset']));
    if (button) await this.#press(button);
  }

  offersReset(): boolean {
    return this.page.all('button', 'reset').some((one) => !isDisabled(one));
  }

  reset(): Promise<void> {
    return this.#press(this.page.get('button', 'reset'));
  }

  seconds(): number {
    const [, digits] = /\bseconds ?: ?(\d+)/i.exec(this.page.text()) ?? [];
    ensure(digits, '"Seconds: N"', () => this.page.describe());
    return Number(digits);
  }

  async expectAfter(ms: number, seconds: number): Promise<void> {
    await this.page.wait(ms);
    const expected = `Seconds: ${seconds}`;
    ensure(this.page.shows(expected), quote(expected), () => {
      const [text] = /\bseconds ?: ?\S+/i.exec(this.page.text()) ?? [];
      return text === undefined ? this.page.describe() : quote(text);
    });
  }

  /** A last timeout may still run out; one that is there after that keeps running. */
  async expectNoTimers(): Promise<void> {
    await this.page.wait(1500);
    const count = this.page.runningTimers;
    ensure(count === 0, 'no timer to be running', `${count} still running`);
  }

  #press(button: HTMLElement): Promise<void> {
    return this.page.atOnce(() => this.page.press(button));
  }
}
