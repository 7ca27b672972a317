import { Checklist, ensure, quote } from 'react-katas/kit';

export class ShoppingList extends Checklist {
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
