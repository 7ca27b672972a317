import { withStandIns } from '../style/stand-ins.ts';
import { define, type PageWindow } from '../window/window.ts';

/** Mends the selectors that jsdom gets wrong for the page's own code. */
export function mendSelectors(window: PageWindow): void {
  for (const { prototype } of [window.Element, window.Document]) {
    const find: (this: ParentNode, selector: string) => NodeListOf<Element> = Reflect.get(
      prototype,
      'querySelectorAll',
    );
    define(prototype, {
      // A list such as `a[href], button:not(:disabled)`, usual in a focus trap, comes back out of page order.
      querySelectorAll(this: ParentNode, selector: string) {
        const found = find.call(this, selector);
        if (!/,.*:(dis|en)abled|:(dis|en)abled.*,/s.test(selector)) return found;
        const sorted = window.Array.from(found).sort((a, b) =>
          a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
        );
        return Object.assign(sorted, { item: (index: number) => sorted[index] ?? null });
      },
    });
  }
  const matches: (this: Element, selector: string) => boolean = Reflect.get(
    window.Element.prototype,
    'matches',
  );
  define(window.Element.prototype, {
    matches(this: Element, selector: string) {
      return matches.call(this, /:(modal|popover-open)/.test(selector) ? withStandIns(selector) : selector);
    },
  });
}
