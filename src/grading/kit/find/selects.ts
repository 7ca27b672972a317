import { textOf } from '../../browser/style/shown-text.ts';

const CONTROLS = 'a[href], button, input:not([type="hidden"], [aria-hidden="true"]), select, textarea';
const LEVELS_AROUND = 3;

/** A select that is built of other elements: any ARIA combobox, or a button that opens a listbox. */
export function opensChoices(element: Element): boolean {
  return element.getAttribute('role') === 'combobox' || element.getAttribute('aria-haspopup') === 'listbox';
}

/** The text of a built select's current choice. Many draw it beside their input, and not in it. */
export function choiceOf(select: Element): string {
  let text = select.localName === 'input' ? (select as HTMLInputElement).value : textOf(select);
  let around = select.parentElement;
  for (
    let level = 0;
    text === '' && around && level < LEVELS_AROUND;
    level++, around = around.parentElement
  ) {
    if (around.querySelectorAll(CONTROLS).length > 1) break;
    text = textOf(around);
  }
  return text;
}

/** The option that the arrow keys have come to, where the focus stays on the select itself. */
export function activeOption(select: Element): Element | undefined {
  const id = select.getAttribute('aria-activedescendant');
  return (id && select.ownerDocument.getElementById(id)) || undefined;
}
