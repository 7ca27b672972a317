import { distance } from 'fastest-levenshtein';
import { CheckFailure } from '../../browser/failure.ts';
import { textOf } from '../../browser/style/shown-text.ts';
import { listOf, quote } from '../../browser/wording.ts';
import { describePhrase, handleOf, isNamed, nameOf, roleOf, roleWord } from './controls.ts';
import { elementsIn } from './elements.ts';
import { holds, type Phrase, shows } from './match.ts';

const FIELDS = new Set(['textbox', 'slider', 'spinbutton', 'combobox', 'checkbox', 'radio']);
const CONTROLS = new Set([...FIELDS, 'button', 'link', 'switch']);
/** The roles that are named by the text inside them. */
const NAMED_BY_TEXT = /^(button|link|heading|tab|option|switch|menuitem|treeitem|row|cell|\w+header)$/;
const TAGS: Record<string, string> = {
  button: '<button>',
  link: '<a href>, or a <Link>',
  heading: '<h1> to <h6>',
  textbox: '<input type="text">',
  slider: '<input type="range">',
  checkbox: '<input type="checkbox">',
};

/** Words that people use for one another on a control. */
const SAME_MEANING = [
  ['increase', 'add', 'up', 'more', 'inc'],
  ['decrease', 'subtract', 'down', 'less', 'dec', 'reduce'],
  ['delete', 'del', 'trash', 'discard', 'erase'],
  ['add', 'submit', 'save', 'create', 'new'],
];

/** Says what was wanted, what is there in its place, and the likely cause. */
export function notFound(root: Element, role: string, name?: Phrase): CheckFailure {
  const wanted = `a ${roleWord(role)}${name === undefined ? '' : ` whose name contains ${describePhrase(name)}`}`;
  const there = elementsIn(root).filter((element) => {
    const its = roleOf(element) ?? '';
    return (its === role || (CONTROLS.has(role) && CONTROLS.has(its))) && handleOf(element);
  });
  // A long list is cut short, so those that share a word with the wanted name come first.
  const words = describePhrase(name ?? '').match(/\p{L}{3,}/gu) ?? [];
  const isNear = (element: Element): number => Number(words.length > 0 && holds(nameOf(element), words));
  there.sort((a, b) => isNear(b) - isNear(a));
  const text = textOf(root);
  const saw =
    there.length > 0
      ? `only ${listOf(there.map(describeBriefly))}`
      : `no ${roleWord(role)}, ${text === '' ? 'and no text' : `only the text ${quote(text)}`}`;
  return new CheckFailure(wanted, saw, { about: 'control', cause: likelyCause(root, role, name) });
}

export function describeBriefly(element: Element): string {
  const kind = roleWord(roleOf(element) ?? element.localName);
  const name = nameOf(element);
  return name === '' ? `a ${kind} with no name` : `the ${kind} ${quote(name)}`;
}

function likelyCause(root: Element, role: string, name?: Phrase): string | undefined {
  const elements = elementsIn(root);
  const ofRole = elements.filter((element) => roleOf(element) === role);
  const hidden = ofRole.filter((element) => !handleOf(element) || element.closest('[aria-hidden="true"]'));
  const fits = (element: Element): boolean =>
    name === undefined ||
    holds(`${element.textContent} ${element.getAttribute('aria-label') ?? ''}`, name) ||
    isNamed(element, name);
  if (hidden.some(fits)) {
    return `There is such a ${roleWord(role)}, but it is hidden.`;
  }
  if (name === undefined) return undefined;
  const label = elements.find(
    (element) =>
      element.localName === 'label' && !(element as HTMLLabelElement).control && shows(element, name),
  );
  if (label && FIELDS.has(role)) {
    return `The label ${quote(textOf(label))} is not tied to an input. Put the input inside the <label>, or give the label an htmlFor that equals the input's id.`;
  }
  const isNameless = ofRole.some((element) => !hidden.includes(element) && nameOf(element) === '');
  if (isNameless && !FIELDS.has(role) && !NAMED_BY_TEXT.test(role)) {
    return `A ${roleWord(role)} is not named by the text inside it. Give it an aria-label, or an aria-labelledby that holds the id of its title.`;
  }
  const renamed = ofRole.find((element) => shows(element, name));
  if (renamed) {
    return `One shows ${quote(textOf(renamed))}, but its name is ${quote(nameOf(renamed))}: aria-label and aria-hidden change a name.`;
  }
  const other = elements.find((element) => CONTROLS.has(roleOf(element) ?? '') && isNamed(element, name));
  if (other && TAGS[role] && CONTROLS.has(role)) {
    return `There is ${describeBriefly(other)}, which is not a ${roleWord(role)}. Use ${TAGS[role]}.`;
  }
  if (isNameless) {
    return FIELDS.has(role)
      ? `A ${roleWord(role)} has no name. Text beside it is not enough: use a <label> or an aria-label.`
      : `A ${roleWord(role)} has no name. Give it text, or an aria-label if it shows only an icon.`;
  }
  const alike = ofRole.find((element) => !hidden.includes(element) && meansTheSame(nameOf(element), name));
  if (alike) {
    return `The ${roleWord(role)} ${quote(nameOf(alike))} looks like the one, but the checks go by the brief's words. Put ${describePhrase(name)} in its name.`;
  }
  const icon = ofRole.find(
    (element) => !hidden.includes(element) && !/\p{L}{2}|[\d+−-]/u.test(nameOf(element)),
  );
  if (icon && !FIELDS.has(role)) {
    return `One ${roleWord(role)} is named only ${quote(nameOf(icon))}, which tells a screen reader nothing. If that is the one, keep its symbol and give it an aria-label that contains ${describePhrase(name)}.`;
  }
  const plain = elements.findLast((element) => shows(element, name));
  if (plain && TAGS[role] && ofRole.length === 0) {
    return `${quote(textOf(plain))} is in a <${plain.localName}>, which is not a ${roleWord(role)}. Use ${TAGS[role]}.`;
  }
  return undefined;
}

/** Whether a name is another word for the wanted one, or a misspelling of it. */
function meansTheSame(name: string, wanted: Phrase): boolean {
  if (wanted instanceof RegExp) return false;
  const [first = ''] = name.toLowerCase().match(/\p{L}+/u) ?? [];
  return [wanted].flat().some((phrase) => {
    const word = phrase.toLowerCase();
    const isMisspelt = word.length > 4 && word[0] === first[0] && distance(word, first) === 1;
    return isMisspelt || SAME_MEANING.some(([meant, ...others]) => meant === word && others.includes(first));
  });
}
