import { styleOf } from './cascade.ts';
import { isRemoved, isVisible } from './shown.ts';

const INLINE = new Set(
  `a abbr b bdi bdo cite code data del dfn em i ins kbd label mark output q s samp small span strong sub sup
   time tspan u var wbr`.split(/\s+/),
);

export function displayOf(element: Element): string {
  return styleOf(element, 'display') || (INLINE.has(element.localName) ? 'inline' : 'block');
}

/** The children of a flex or grid box are blocks, which keeps their words apart in a name. */
function laidOutDisplay(element: Element): string {
  const display = displayOf(element);
  const parent = element.parentElement;
  return display === 'inline' && parent && /flex|grid/.test(displayOf(parent)) ? 'block' : display;
}

/** Stands in for `getComputedStyle`, working out only the properties that are read. */
export function computedStyle(element: Element): CSSStyleDeclaration {
  const read = (property: string): string => {
    if (property === 'display') return isRemoved(element) ? 'none' : laidOutDisplay(element);
    if (property === 'visibility') return isVisible(element) ? 'visible' : 'hidden';
    return styleOf(element, property);
  };
  return new Proxy({} as CSSStyleDeclaration, {
    get(_, key): unknown {
      if (typeof key !== 'string') return undefined;
      if (key === 'getPropertyValue') return (property: string) => read(property);
      return read(key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));
    },
  });
}
