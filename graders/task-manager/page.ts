import {
  Checklist,
  ensure,
  isNamed,
  listOf,
  nameOf,
  quote,
  roleOf,
  shortestNamed,
  shows,
} from 'react-katas/kit';

const FILTERS = ['All', 'Active', 'Completed'] as const;
type Filter = (typeof FILTERS)[number];

const startingWith = (filter: Filter): RegExp => new RegExp(`^\\P{L}*${filter}(?!\\p{L})`, 'iu');

export class TaskList extends Checklist {
  show(filter: Filter): Promise<void> {
    const step = `chose ${filter}`;
    const built = this.outsideItems('combobox').find(
      (one) => one.localName !== 'select' && (isNamed(one, 'filter') || shows(one, FILTERS)),
    );
    if (built) return this.page.pick(built, startingWith(filter), step);
    const control = this.#filter(filter);
    const select = roleOf(control) === 'option' && control.closest('select');
    return select ? this.page.choose(select, control, step) : this.page.press(control, step);
  }

  /** A page may remember its filter, so every task is brought back into view. */
  async reload(): Promise<void> {
    await this.page.reload();
    await this.show('All');
  }

  /** Everything in localStorage, each value put through `damage`. */
  storage(damage: (value: string) => string): Record<string, string> {
    const entries = Object.entries<string>(this.page.window.localStorage);
    return Object.fromEntries(entries.map(([key, value]) => [key, damage(value)]));
  }

  #filter(filter: Filter): HTMLElement {
    const controls = ['radio', 'option', 'tab', 'button'].flatMap((role) => this.outsideItems(role));
    const control = shortestNamed(controls.filter((one) => startingWith(filter).test(nameOf(one))));
    ensure(
      control,
      `a button, radio button or option whose name starts with "${filter}"`,
      () => `only ${listOf(controls.map((one) => quote(nameOf(one))))}`,
    );
    return control;
  }
}
