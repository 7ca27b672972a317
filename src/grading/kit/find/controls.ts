import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { computedStyle } from '../../browser/style/computed.ts';
import { tidy } from '../../browser/style/shown-text.ts';
import { isShown } from '../../browser/style/shown.ts';
import { listOf, quote } from '../../browser/wording.ts';
import { holds, type Phrase } from './match.ts';
import { opensChoices } from './selects.ts';

const ROLE_WORDS: Record<string, string> = {
  textbox: 'text box',
  spinbutton: 'number input',
  combobox: 'select',
  listbox: 'select',
  listitem: 'list item',
  radio: 'radio button',
  navigation: 'nav',
  columnheader: 'column header',
};

/** The ARIA role, except that every kind of box for text is a `textbox`, and a `summary` is no button. */
export function roleOf(element: Element): string | null {
  if (element.localName === 'summary' && !element.hasAttribute('role')) return null;
  const role = getRole(element);
  const isTyped = role === 'combobox' && element.localName === 'input' && !element.hasAttribute('readonly');
  return role === 'searchbox' || isTyped ? 'textbox' : role;
}

/** Whatever opens a list of choices counts as a `combobox`, besides its own role. */
export function hasRole(element: Element, role: string): boolean {
  return roleOf(element) === role || (role === 'combobox' && opensChoices(element));
}

/** The accessible name; a text box that has none goes by its placeholder. */
export function nameOf(element: Element): string {
  return namesOf(element)[0] ?? '';
}

export function isNamed(element: Element, name: Phrase): boolean {
  return namesOf(element).some((one) => holds(one, name));
}

/** Of several that fit, the one with the least else in its name: "10" before "Jump to 10". */
export function shortestNamed<Control extends Element>(controls: readonly Control[]): Control | undefined {
  return controls.length <= 1
    ? controls[0]
    : controls.toSorted((a, b) => nameOf(a).length - nameOf(b).length)[0];
}

function namesOf(element: Element): string[] {
  const name = computeAccessibleName(element, {
    getComputedStyle: computedStyle,
    computedStyleSupportsPseudoElements: false,
    // A hidden checkbox or radio button is worked through its label, so it keeps that name.
    hidden: isTickBox(element) && (handleOf(element) ?? element) !== element,
  });
  return [name, element.getAttribute('placeholder') ?? ''].map(tidy).filter((one) => one !== '');
}

/** What a user presses to work a control: itself, or the shown label of a hidden checkbox or radio button. */
export function handleOf(control: Element): Element | undefined {
  if (isShown(control)) return control;
  return isTickBox(control) ? Array.from(control.labels ?? []).find(isShown) : undefined;
}

function isTickBox(element: Element): element is HTMLInputElement {
  const { type } = element as HTMLInputElement;
  return type === 'checkbox' || type === 'radio';
}

export function isTicked(control: Element): boolean {
  if (control.localName === 'input') return (control as HTMLInputElement).checked;
  return control.getAttribute('aria-checked') === 'true';
}

export function isDisabled(control: Element): boolean {
  return control.matches(':disabled') || control.getAttribute('aria-disabled') === 'true';
}

export function roleWord(role: string): string {
  return ROLE_WORDS[role] ?? role;
}

/** `the "Add" button` */
export function describeControl(element: Element): string {
  const role = roleOf(element);
  const kind = role === null ? `<${element.localName}>` : roleWord(role);
  const name = nameOf(element);
  return name === '' ? `the ${kind}` : `the ${quote(name)} ${kind}`;
}

export function describePhrase(phrase: Phrase): string {
  if (phrase instanceof RegExp) return String(phrase);
  return listOf([phrase].flat().map(quote), 'or');
}
