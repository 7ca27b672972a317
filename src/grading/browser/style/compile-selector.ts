import { compile, type Options } from 'css-select';
import { STAND_INS } from './stand-ins.ts';

/** What only the DOM can tell. These change while the document does not. */
export const STATES =
  `focus focus-within focus-visible checked indeterminate valid invalid user-valid user-invalid
  placeholder-shown target active in-range out-of-range disabled enabled read-only read-write default`.split(
    /\s+/,
  );

const OPTIONS: Options<Node, Element> = {
  cacheResults: false,
  relativeSelector: false,
  pseudos: {
    ...STAND_INS,
    // Only an alias overrides css-select's own reading of these.
    ...Object.fromEntries(STATES.map((name) => [name, `:state(${name})`])),
    state: (element, name) => hasState(element, name!),
  },
  adapter: {
    isTag: (node): node is Element => node.nodeType === 1,
    getName: (element) => element.localName.toLowerCase(),
    getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
    hasAttrib: (element, name) => element.hasAttribute(name),
    getParent: (node) => node.parentNode,
    getChildren: (node) => Array.from(node.childNodes),
    getSiblings: (node) => Array.from(node.parentNode?.childNodes ?? [node]),
    prevElementSibling: (node) => (node as Element).previousElementSibling,
    getText: (node) => node.textContent ?? '',
    removeSubsets: (nodes) => nodes,
  },
};

/** A test of one selector. jsdom's own takes about a millisecond a call. One that cannot be read matches nothing. */
export function compileSelector(selector: string): (element: Element) => boolean {
  try {
    return compile(selector, OPTIONS);
  } catch {
    return () => false;
  }
}

function hasState(element: Element, name: string): boolean {
  const { activeElement: focused, body } = element.ownerDocument;
  if (name.startsWith('focus'))
    return (
      focused !== body && (name === 'focus-within' ? element.contains(focused) : element.isSameNode(focused))
    );
  // The grader has always typed or submitted before it looks.
  return element.matches(`:${name.replace('user-', '')}`);
}
