import { Checklist, type Context, ensure, quote } from 'react-katas/kit';

export class ShoppingList extends Checklist {
  /** Deletes any items that the page starts with, which only `starts-empty` minds. */
  static async open(open: Context['open']): Promise<ShoppingList> {
    const list = new ShoppingList(await open());
    for (const { text } of list.items()) await list.remove(text);
    return list;
  }

  /** A lone button is the add button, whatever its name. */
  override addButton(): HTMLElement {
    const buttons = this.outsideItems('button');
    return buttons.length === 1 ? buttons[0]! : super.addButton();
  }

  expectLeft(count: number): void {
    const wordings = ['', 'item ', 'items ', 'item(s) '].flatMap((noun) => [
      `${count} ${noun}left`,
      `${count} ${noun}remaining`,
    ]);
    const negatives = wordings.flatMap((wording) => [`-${wording}`, `−${wording}`]);
    const text = this.page.text();
    const isRight = this.page.shows(wordings) && !negatives.some((negative) => text.includes(negative));
    ensure(isRight, `"${count} left" or "${count} remaining"`, () => {
      const [seen] = /\S*\d (item\S* )?(left|remaining)/i.exec(text) ?? [];
      return seen === undefined ? this.page.describe() : quote(seen);
    });
  }
}
