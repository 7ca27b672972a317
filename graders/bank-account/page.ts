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
    await this.enter(amount);
    await this.press(type);
  }

  /** Gives whether the field then holds that amount. */
  async enter(amount: number): Promise<boolean> {
    await this.#page.fill(this.amountField(), String(amount), `entered ${amount}`);
    return this.amount() === amount;
  }

  /** 0 for an empty field. */
  amount(): number {
    return Number((this.amountField() as HTMLInputElement).value);
  }

  clear(): Promise<void> {
    return this.#page.clear(this.amountField());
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
    ensure(alerts.length === 0, 'no alert', () => listOf(alerts.map(quote)), { about: 'absence' });
  }

  amountField(): HTMLElement {
    const [field] = [...this.#page.all('spinbutton', 'amount'), ...this.#page.all('textbox', 'amount')];
    // Asking for the kind of field that is there lets the kit say why its name does not fit.
    return (
      field ?? this.#page.get(this.#page.all('spinbutton').length > 0 ? 'spinbutton' : 'textbox', 'amount')
    );
  }

  #alerts(): string[] {
    return this.#page
      .all('alert')
      .map((alert) => textOf(alert))
      .filter((text) => text !== '');
  }
}
