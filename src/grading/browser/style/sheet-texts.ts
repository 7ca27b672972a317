/** Marks the element that holds the work's imported CSS, in a real browser. */
export const IMPORTED = 'data-kata-imported';

/** The CSS of each of the page's own `<style>` elements. Libraries add rules to one without writing them into it. */
export function sheetTexts(tags: Iterable<HTMLStyleElement>): string[] {
  return Array.from(tags)
    .filter((tag) => !tag.hasAttribute(IMPORTED))
    .map(({ textContent: css, sheet }) =>
      css.trim() === '' ? Array.from(sheet?.cssRules ?? [], ({ cssText }) => cssText).join('\n') : css,
    );
}
