import {
  Checklist,
  type ChecklistItem,
  choiceOf,
  ensure,
  holds,
  isNamed,
  listOf,
  nameOf,
  quote,
  roleOf,
  shortestNamed,
} from 'react-katas/kit';

const FILTERS = ['All', 'Active', 'Completed'] as const;
export type Filter = (typeof FILTERS)[number];

const startingWith = (filter: Filter): RegExp => new RegExp(`^\\P{L}*${filter}(?!\\p{L})`, 'iu');

export class TaskList extends Checklist {
  #hasChosen = false;

  /** A page that starts on Active hides the first ticked task, which only `starts-on-all` minds. */
  override async toggle(which: string | ChecklistItem): Promise<void> {
    const { length } = this.items();
    await super.toggle(which);
    if (!this.#hasChosen && this.items().length < length && this.#hasFilters()) await this.show('All');
  }

  show(filter: Filter): Promise<void> {
    this.#hasChosen = true;
    const step = `chose ${filter}`;
    const built = this.outsideItems('combobox').find(
      (one) => one.localName !== 'select' && (isNamed(one, 'filter') || holds(choiceOf(one), FILTERS)),
    );
    if (built) return this.page.pick(built, startingWith(filter), step);
    const control = this.#filter(filter);
    const select = roleOf(control) === 'option' && control.closest('select');
    return select ? this.page.choose(select, control, step) : this.page.press(control, step);
  }

  /** A page may remember its filter, so every task is brought back into view. */
  async reload(): Promise<void> {
    await this.page.reload();
    // With no tasks, there may be no filters.
    if (this.items().length > 0 || this.#hasFilters()) await this.show('All');
  }

  #hasFilters(): boolean {
    return this.#controls().some((one) => isNamed(one, 'active')) || this.outsideItems('combobox').length > 0;
  }

  #controls(): HTMLElement[] {
    return ['radio', 'option', 'tab', 'button'].flatMap((role) => this.outsideItems(role));
  }

  #filter(filter: Filter): HTMLElement {
    const controls = this.#controls();
    const control = shortestNamed(controls.filter((one) => startingWith(filter).test(nameOf(one))));
    ensure(
      control,
      `a button, radio button or option whose name starts with "${filter}"`,
      () => `only ${listOf(controls.map((one) => quote(nameOf(one))))}`,
    );
    return control;
  }
}
