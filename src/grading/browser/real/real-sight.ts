import type { Measures, Sight } from '../sight.ts';
import { styleOf } from '../style/cascade.ts';
import type { PageWindow } from '../window/window.ts';

/** What a browser gives a background of its own. */
const PAINTED = /^(button|input|select|textarea|option|dialog|mark)$/;

/** What the browser itself says of a page. */
export function realSight(window: PageWindow): Sight {
  const { document } = window;
  const computed = window.getComputedStyle.bind(window);
  let version = 0;
  const changes = new window.MutationObserver(() => version++);
  changes.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });

  function styleInUse(element: Element, longhand: string, ...shorthands: string[]): string {
    const value = computed(element).getPropertyValue(longhand);
    if (longhand === 'background-color') {
      if (PAINTED.test(element.localName) && styleOf(element, longhand, ...shorthands) === '') return '';
      return endOfTransition(element, longhand) ?? value;
    }
    // A flex box makes blocks of its children, though they read as before: a word may have a <span> for each letter.
    const isBlockified = (): boolean =>
      /flex|grid/.test(computed(element.parentElement ?? element).display) &&
      styleOf(element, longhand) === '';
    return longhand === 'display' && value === 'block' && element.localName === 'span' && isBlockified()
      ? 'inline'
      : value;
  }

  function measure(element: Element, name: keyof Measures, inside?: Element): number {
    if (name !== 'top' && name !== 'left' && name !== 'width' && name !== 'height') return element[name];
    const start =
      inside && name === 'top' ? inside.getBoundingClientRect().top + inside.clientTop - inside.scrollTop : 0;
    return Math.round((element.getBoundingClientRect()[name] - start) * 10) / 10;
  }

  function scrollsWith(element: Element, scroller: Element): boolean {
    for (let at: Element | null = element; at;) {
      if (at === scroller) return true;
      const isPlaced: boolean = /absolute|fixed/.test(computed(at).position) && 'offsetParent' in at;
      at = isPlaced ? (at as HTMLElement).offsetParent : at.parentElement;
    }
    return false;
  }

  return {
    version: () => (version += changes.takeRecords().length),
    styleInUse,
    measure,
    scrollsWith,
    topModal: () => Array.from(document.querySelectorAll('dialog:modal')).at(-1),
  };
}

/** A colour that is fading in counts as there. */
function endOfTransition(element: Element, property: string): string | undefined {
  const transition = element
    .getAnimations()
    .find((one) => (one as CSSTransition).transitionProperty === property);
  return (transition?.effect as KeyframeEffect | undefined)
    ?.getKeyframes()
    .at(-1)
    ?.['backgroundColor']?.toString();
}
