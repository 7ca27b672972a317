import { styleInUse } from '../sight.ts';
import { styleOf, workedOut } from './cascade.ts';
import { longhandOf } from './longhand.ts';
import { isRemoved, isVisible } from './shown.ts';

const tags = (list: string, display: string): [string, string][] =>
  list.split(/\s+/).map((tag) => [tag, display]);
const DISPLAYS = new Map([
  ...tags(
    `a abbr b bdi bdo br cite code data del dfn em i ins kbd label mark output q s samp small span strong sub sup time tspan u var wbr`,
    'inline',
  ),
  ...tags('button input select textarea img svg canvas video audio progress meter', 'inline-block'),
]);

/** What libraries compare with, where a page's CSS says nothing. */
const INITIAL = new Map([
  ...tags(
    'animation-name transform translate scale rotate perspective filter backdrop-filter contain',
    'none',
  ),
  ...tags('animation-duration transition-duration animation-delay transition-delay', '0s'),
  ...tags('overflow overflow-x overflow-y', 'visible'),
  ['position', 'static'],
  ['opacity', '1'],
  ['direction', 'ltr'],
]);

export function displayOf(element: Element): string {
  return styleInUse(element, 'display') || DISPLAYS.get(element.localName) || 'block';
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
    if (property.startsWith('--'))
      return (
        styleOf(element, property) ||
        (element.parentElement ? computedStyle(element.parentElement).getPropertyValue(property) : '')
      );
    return (
      workedOut(longhandOf(element, property)) ||
      (INITIAL.get(property) ?? (/^(margin|padding)-/.test(property) ? '0px' : ''))
    );
  };
  return new Proxy({} as CSSStyleDeclaration, {
    get(_, key): unknown {
      if (typeof key !== 'string') return undefined;
      if (key === 'getPropertyValue') return (property: string) => read(property);
      return read(key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));
    },
  });
}
