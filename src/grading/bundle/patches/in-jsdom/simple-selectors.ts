/** The little of jsdom's inner element that matching needs. */
export interface InnerElement {
  _localName: string;
  parentElement: InnerElement | null;
  getAttribute: (name: string) => string | null;
}

type Test = (element: InnerElement) => boolean;

// Only attributes whose values are compared in their exact letter case.
const PART =
  /\.([a-zA-Z_][\w-]*)|\[([a-z-]+)\]|\[(role|contenteditable|(?:aria|data)-[a-z-]+)="([\w -]*)"\]|:not\(\[(disabled|type=hidden)\]\)/g;
const COMPOUND = new RegExp(`^([a-z][a-z0-9]*)?((?:${PART.source})*)$`);
const MOST_KEPT = 2000;
const tests = new Map<string, Test | undefined>();

/**
 * A quick test for a list of tags, classes and attributes, such as `a[href], .open`; nothing for any other
 * selector. jsdom's quick engine compiles code from strings, which a worker forbids, and its other one is slow.
 */
export function simpleTest(selectors: string): Test | undefined {
  if (tests.size > MOST_KEPT) tests.clear();
  if (!tests.has(selectors)) {
    const choices = selectors.split(',').map((selector) => compoundTest(selector.trim()));
    const isSimple = choices.every((choice) => choice !== undefined);
    tests.set(selectors, isSimple ? (element) => choices.some((choice) => choice(element)) : undefined);
  }
  return tests.get(selectors);
}

function compoundTest(selector: string): Test | undefined {
  const [parent, child] = selector
    .split(' > ')
    .map((part) => (part === selector ? undefined : compoundTest(part)));
  if (selector.split(' > ').length === 2 && parent && child)
    return (element) => child(element) && element.parentElement !== null && parent(element.parentElement);
  const [whole, tag, rest = ''] = COMPOUND.exec(selector) ?? [];
  if (!whole) return undefined;
  const parts = Array.from(rest.matchAll(PART), ([, className, present, name, value, not]): Test => {
    if (not === 'disabled') return (element) => element.getAttribute(not) === null;
    if (not) return (element) => element.getAttribute('type')?.toLowerCase() !== 'hidden';
    if (className)
      return (element) => element.getAttribute('class')?.split(/\s+/).includes(className) === true;
    return present
      ? (element) => element.getAttribute(present) !== null
      : (element) => element.getAttribute(name!) === value;
  });
  return (element) =>
    (tag === undefined || element._localName === tag) && parts.every((part) => part(element));
}
