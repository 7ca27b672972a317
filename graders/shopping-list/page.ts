import { ensure, quote } from 'react-katas/kit';
import { Checklist } from './checklist.ts';

export class ShoppingList extends Checklist {
  expectLeft(count: number): void {
    const wordings = ['', 'item ', 'items ', 'item(s) '].flatMap((noun) => [
      `${count} ${noun}left`,
      `${count} ${noun}remaining`,
    ]);
    ensure(this.page.shows(wordings), `"${count} left" or "${count} remaining"`, () => {
      const [text] = /\S+ (item\S* )?(left|remaining)/i.exec(this.page.text()) ?? [];
      return text === undefined ? this.page.describe() : quote(text);
    });
  }
}
