import {
  choiceOf,
  ensure,
  holds,
  isNamed,
  isTicked,
  listOf,
  nameOf,
  type Page,
  quote,
  type Random,
  shortestNamed,
  textOf,
} from 'react-katas/kit';

const STEPS = [1, 5, 10];
const UP = ['increment', 'increase', 'plus', '+'];
const DOWN = ['decrement', 'decrease', 'minus', '-', '−'];
const DISPLAY = /(?<!\p{L})count ?: ?[-−]? ?\S+/giu;

/** Whichever kind of control sets the step. */
interface StepControl {
  set: (step: number) => Promise<void>;
  /** The text of the current choice, where the control shows one. */
  current?: string;
}

export class Counter {
  readonly #page: Page;
  /** Only the first check asks for the word "Count". Where it is missing, the others read the one number there is. */
  readonly #isLabelled: boolean;
  #confirmed: number | undefined;

  constructor(page: Page) {
    this.#page = page;
    this.#isLabelled = this.#display() !== undefined;
  }

  count(): number {
    // Looking for a known number is surer than reading one, whose digits may be in separate elements.
    if (this.#confirmed !== undefined && this.#shows(this.#confirmed)) return this.#confirmed;
    const [, sign, digits] = /^count ?: ?([-−]?) ?(\d+)/i.exec(this.#display() ?? this.#bare() ?? '') ?? [];
    ensure(digits, '"Count: " and a number to be shown', () => this.#page.describe());
    return sign ? -Number(digits) : Number(digits);
  }

  expectCount(count: number): void {
    ensure(this.#shows(count), `"Count: ${count}"`, () => this.#describeCount());
    this.#confirmed = count;
  }

  /** The steps to try a button with. With no control to set it, the step stays at 1. */
  stepsToTry(random: Random): number[] {
    return this.#findStepControl() ? [...random.shuffle([5, 10]), 1] : [1];
  }

  /** Sets the step, then goes up (1) or down (-1) by it, from wherever the count stands. */
  async expectMoves(step: number, signs: number[]): Promise<void> {
    if (step !== 1 || this.#findStepControl()) await this.setStep(step);
    let count = this.count();
    for (const sign of signs) {
      await (sign > 0 ? this.increase() : this.decrease());
      this.expectCount((count += sign * step));
    }
  }

  expectPlainNumber(): void {
    const plain = /count ?: ?(0|[-−]? ?[1-9]\d*)(?![.,]?\d)/i;
    ensure(this.#reads(plain), 'a whole number with no leading zeros', () => this.#describeCount());
  }

  increaseButton(): HTMLElement {
    return this.#button(UP, DOWN);
  }

  decreaseButton(): HTMLElement {
    return this.#button(DOWN, UP);
  }

  increase(): Promise<void> {
    return this.#page.press(this.increaseButton());
  }

  decrease(): Promise<void> {
    return this.#page.press(this.decreaseButton());
  }

  setStep(step: number): Promise<void> {
    return this.#page.step(`set the step to ${step}`, () => this.stepControl().set(step));
  }

  stepControl(): StepControl {
    const control = this.#findStepControl();
    if (control) return control;
    // A number input was probably meant, and the kit can say why its name does not fit.
    if (this.#page.all('spinbutton').length > 0) this.#page.get('spinbutton', 'step');
    const offered = ['option', 'radio', 'button'].flatMap((role) => this.#page.all(role));
    ensure(
      false,
      'a select, radio buttons or buttons that offer 1, 5 and 10, or a number input named "Step"',
      offered.length === 0 ? 'no such control' : `only ${listOf(offered.map((one) => quote(nameOf(one))))}`,
    );
  }

  #findStepControl(): StepControl | undefined {
    return (
      this.#select() ??
      this.#choices('radio') ??
      this.#choices('button') ??
      this.#numberInput() ??
      this.#builtSelect() ??
      this.#choices('option')
    );
  }

  #select(): StepControl | undefined {
    for (const select of this.#page.select('select:not([aria-hidden="true"])') as HTMLSelectElement[]) {
      const optionFor = (step: number): HTMLOptionElement | undefined =>
        shortestNamed(Array.from(select.options).filter(({ label }) => holds(label, String(step))));
      if (!STEPS.every(optionFor)) continue;
      return {
        set: (step) => this.#page.choose(select, optionFor(step)!),
        current: select.options[select.selectedIndex]?.label,
      };
    }
    return undefined;
  }

  /** Such a select has no options until it is opened, so it is known by its name or by the step that it shows. */
  #builtSelect(): StepControl | undefined {
    const select = this.#page
      .all('combobox')
      .find(
        (one) =>
          one.localName !== 'select' && (isNamed(one, 'step') || holds(choiceOf(one), STEPS.map(String))),
      );
    return (
      select && {
        set: (step) => this.#page.pick(select, String(step)),
        current: /\d/.test(choiceOf(select)) ? choiceOf(select) : undefined,
      }
    );
  }

  #choices(role: 'radio' | 'button' | 'option'): StepControl | undefined {
    const choices = this.#page
      .all(role)
      .filter((one) => role !== 'button' || !isNamed(one, [...UP, ...DOWN]));
    const choiceFor = (step: number): HTMLElement | undefined =>
      shortestNamed(choices.filter((one) => isNamed(one, String(step))));
    const found = STEPS.map(choiceFor);
    if (!found.every((one) => one !== undefined)) return undefined;
    const ticked = found.find((one) => isTicked(one) || one.ariaSelected === 'true');
    return { set: (step) => this.#page.press(choiceFor(step)!), current: ticked && nameOf(ticked) };
  }

  #numberInput(): StepControl | undefined {
    const [input] = this.#page.all('spinbutton', 'step') as HTMLInputElement[];
    if (!input) return undefined;
    const set = async (step: number): Promise<void> => {
      await this.#page.fill(input, String(step));
      // Some pages take the number only when the box is left.
      await this.#page.key('Tab');
    };
    return { set, current: input.value };
  }

  /** "Increase step-wise" fits both rules, so a button that fits this one alone comes first. */
  #button(names: string[], opposite: string[]): HTMLElement {
    const unmistakable = this.#page.all('button', names).filter((one) => !isNamed(one, opposite));
    return shortestNamed(unmistakable) ?? this.#page.get('button', names);
  }

  #shows(count: number): boolean {
    return this.#reads([`Count: ${count}`, `Count: ${count}`.replace('-', '−')]);
  }

  #reads(phrase: string[] | RegExp): boolean {
    return this.#page.shows(phrase) || holds(this.#bare() ?? '', phrase);
  }

  /** The only number outside the controls, as it would read with its label. */
  #bare(): string | undefined {
    if (this.#isLabelled) return undefined;
    const numbers = textOf(this.#page.root, (part) => part.matches('button, select, label')).match(
      /[-−]?\d+/g,
    );
    return numbers?.length === 1 ? `Count: ${numbers[0]}` : undefined;
  }

  #describeCount(): string {
    const text = this.#display();
    return text === undefined ? this.#page.describe() : quote(text);
  }

  /** "Count:" and what follows. Of several, one that opens an element comes before "Previous count: 3". */
  #display(): string | undefined {
    const all = this.#page.text().match(DISPLAY) ?? [];
    if (all.length <= 1) return all[0];
    const texts = this.#page.select().map((element) => textOf(element));
    return all.find((one) => texts.some((text) => text.startsWith(one))) ?? all[0];
  }
}
