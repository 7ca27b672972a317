/** The little of jsdom's inner element that matching needs. */
export interface InnerElement {
  _localName: string;
  parentElement: InnerElement | null;
  getAttribute: (name: string) => string | null;
}

type Test = (element: InnerElement) => boolean;

// Only attributes of which it is known whether their values' letter case counts.
const ANY_CASE = /^(type|scope)$/;
const ATTRIBUTE = String.raw`\[(?:([a-z-]+)|(type|scope|role|contenteditable|alt|href|size|(?:aria|data)-[a-z-]+)(~?=)(?:"([\w -]*)"|([a-z][\w-]*)))\]`;
const PART = new RegExp(String.raw`\.([a-zA-Z_][\w-]*)|:not\(${ATTRIBUTE}\)|${ATTRIBUTE}`, 'g');
const COMPOUND = new RegExp(`^([a-z][a-z0-9]*|\\*)?((?:${PART.source})*)$`);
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
  const parts = Array.from(rest.matchAll(PART), ([part, className]): Test => {
    if (className)
      return (element) => element.getAttribute('class')?.split(/\s+/).includes(className) === true;
    const test = attributeTest(part);
    return part.startsWith(':not') ? (element) => !test(element) : test;
  });
  const isAny = tag === undefined || tag === '*';
  return (element) => (isAny || element._localName === tag) && parts.every((part) => part(element));
}

function attributeTest(part: string): Test {
  const [, present, name = '', operator, quoted, bare] = new RegExp(ATTRIBUTE).exec(part)!;
  if (present) return (element) => element.getAttribute(present) !== null;
  const plain = ANY_CASE.test(name) ? (text: string): string => text.toLowerCase() : String;
  const wanted = plain(quoted ?? bare!);
  return (element) => {
    const value = element.getAttribute(name);
    return (
      value !== null &&
      (operator === '='
        ? plain(value) === wanted
        : wanted !== '' && plain(value).split(/\s+/).includes(wanted))
    );
  };
}
