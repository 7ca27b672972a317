import { Checklist, ensure, listOf, nameOf, quote, roleOf } from 'react-katas/kit';

type Filter = 'All' | 'Active' | 'Completed';

export class TaskList extends Checklist {
  show(filter: Filter): Promise<void> {
    const control = this.#filter(filter);
    const step = `chose ${filter}`;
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
    const [control] = controls
      .filter((one) => new RegExp(`^\\P{L}*${filter}(?!\\p{L})`, 'iu').test(nameOf(one)))
      .toSorted((a, b) => nameOf(a).length - nameOf(b).length);
    ensure(
      control,
      `a button, radio button or option whose name starts with "${filter}"`,
      () => `only ${listOf(controls.map((one) => quote(nameOf(one))))}`,
    );
    return control;
  }
}
