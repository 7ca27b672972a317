import { ensure, listOf, type Page, quote, textOf } from 'react-katas/kit';

export interface Props {
  openingBalance: number;
}

export class Bank {
  readonly #page: Page<Props>;

  constructor(page: Page<Props>) {
    this.#page = page;
  }

  async move(type: 'deposit' | 'withdraw', amount: number): Promise<void> {
    const [numberInput] = this.#page.all('spinbutton', 'amount');
    const field =
      numberInput ??
      this.#page.get(
        this.#page.all('spinbutton').length > this.#page.all('textbox').length ? 'spinbutton' : 'textbox',
        'amount',
      );
    await this.#page.fill(field, String(amount), `entered ${amount}`);
    await this.press(type);
  }

  press(name: 'deposit' | 'withdraw' | 'freeze' | 'unfreeze'): Promise<void> {
    return this.#page.press(this.#page.get('button', name));
  }

  expectBalance(balance: number): void {
    const pattern = new RegExp(`balance ?: ?\\p{Sc}? ?${balance}([.,]00)?(?![.,]?\\d)`, 'iu');
    ensure(this.#page.shows(pattern), `"Balance: ${balance}"`, () => {
      const [text] = /balance ?: ?\p{Sc}? ?\S+/iu.exec(this.#page.text()) ?? [];
      return text === undefined ? this.#page.describe() : quote(text);
    });
  }

  expectAlert(): void {
    ensure(this.#alerts().length > 0, 'a message in an element with role="alert"', 'none');
  }

  expectNoAlert(): void {
    const alerts = this.#alerts();
    ensure(alerts.length === 0, 'no alert', () => listOf(alerts.map(quote)));
  }

  #alerts(): string[] {
    return this.#page
      .all('alert')
      .map((alert) => textOf(alert))
      .filter((text) => text !== '');
  }
}
