// How a style is read depends on the lab's jsdom. Ours serves for the newer ones, and the lab's cssstyle for the rest.
import { FIRST_JSDOM_WITH_STYLES } from '../tool-names.ts';
import type { TestSettings } from '../types.ts';
import { unsupported } from './unsupported.ts';

type Styled = HTMLElement | SVGElement;
type DeclarationClass = new (onChange?: (text: string) => void) => CSSStyleDeclaration;

const tags = (names: string, value: string): [string, string][] =>
  names.split(/\s+/).map((name) => [name, value]);

/** What jsdom's own style sheet says. Ours runs without it, since matching its rules is most of what a query costs. */
const DISPLAYS = new Map([
  ...tags(
    `html body p div layer article aside footer header hgroup main nav section address blockquote figcaption figure
    center hr h1 h2 h3 h4 h5 h6 ul ol menu dir dd dl dt form legend fieldset pre details summary dialog option`,
    'block',
  ),
  ...tags('head link meta script style title template datalist param', 'none'),
  ...tags('button input select textarea meter progress', 'inline-block'),
  ...tags('td th', 'table-cell'),
  ...Object.entries({
    li: 'list-item',
    table: 'table',
    tr: 'table-row',
    thead: 'table-header-group',
    tbody: 'table-row-group',
    tfoot: 'table-footer-group',
    caption: 'table-caption',
    output: 'inline',
    q: 'inline',
  }),
]);
const WEIGHTS = new Map(tags('h1 h2 h3 h4 h5 h6 th b strong', 'bold'));
const INHERITED = new Map([
  ['visibility', 'visible'],
  ['pointer-events', 'auto'],
]);
/** From its version 22, jsdom works these out. */
const COLOURS = /^((background|caret|outline|border-[a-z-]+)-)?color$/;

export function addStyles({ jsdom, environment }: TestSettings, loadCssstyle: () => unknown): void {
  const ownStyle = getComputedStyle.bind(globalThis);
  const isOld = jsdom < FIRST_JSDOM_WITH_STYLES;
  let Class: DeclarationClass | undefined;
  const declaration = (onChange?: (text: string) => void): CSSStyleDeclaration => {
    if (!Class)
      Object.freeze(
        (Class = (loadCssstyle() as { CSSStyleDeclaration: DeclarationClass }).CSSStyleDeclaration).prototype,
      );
    return new Class(onChange);
  };
  if (isOld)
    for (const { prototype } of [HTMLElement, SVGElement]) replaceInlineStyle(prototype, declaration);

  /** Until its version 27, jsdom let the later rule win, however specific the earlier one. */
  function cascade(element: Element): CSSStyleDeclaration {
    const style = declaration();
    const apply = (text: string): void => {
      const written = Object.assign(declaration(), { cssText: text });
      for (const name of Array.from(written)) style.setProperty(name, written.getPropertyValue(name));
    };
    const rules = Array.from(document.styleSheets).flatMap((sheet) => Array.from(sheet.cssRules));
    for (const rule of rules as CSSStyleRule[])
      if (rule.selectorText && fits(element, rule.selectorText)) apply(rule.style.cssText);
    apply(element.getAttribute('style') ?? '');
    // A shorthand then reads as its parts were worked out.
    if (jsdom >= 22 && style.backgroundColor) style.backgroundColor = ownStyle(element).backgroundColor;
    return style;
  }

  function readerOf(element: Element): (property: string) => string {
    const isPlain = !element.hasAttribute('style') && document.styleSheets.length === 0;
    let style: CSSStyleDeclaration | undefined;
    const declared = (property: string): string => {
      if (isPlain) return '';
      style ??= isOld ? cascade(element) : ownStyle(element);
      // cssstyle puts a shorthand together only when it is read as a member.
      const member: unknown = style.getPropertyValue(property) || Reflect.get(style, property);
      return typeof member === 'string' ? member : '';
    };
    return (property) => {
      if (property === 'display') {
        const own = declared(property);
        const isSet =
          own !== '' && (isOld || own !== 'inline' || /display/.test(element.getAttribute('style') ?? ''));
        return isSet ? own : (defaultDisplay(element) ?? (jsdom >= 27 ? 'inline' : ''));
      }
      if (INHERITED.has(property) && (property === 'visibility' || jsdom >= 22)) {
        const parent = element.parentElement;
        return declared(property) || (parent ? readerOf(parent)(property) : INHERITED.get(property)!);
      }
      // happy-dom leaves a colour as it is written.
      if (environment === 'happy-dom')
        return (element as Styled).style.getPropertyValue(property) || declared(property);
      if (jsdom >= 22 && COLOURS.test(property)) return ownStyle(element).getPropertyValue(property);
      const value =
        declared(property) || (property === 'font-weight' && WEIGHTS.get(element.localName)) || '';
      return jsdom >= 30 ? workedOut(property, value) : value;
    };
  }

  globalThis.getComputedStyle = (element) => {
    const read = readerOf(element);
    return new Proxy({} as CSSStyleDeclaration, {
      get(_, key): unknown {
        if (typeof key !== 'string') return undefined;
        if (key === 'getPropertyValue') return read;
        return read(key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`));
      },
    });
  };
}

/** From its version 30, jsdom works out weights and lengths too. */
function workedOut(property: string, value: string): string {
  if (/\dr?em\b/.test(value))
    unsupported(`Reading a ${property} that is given in em or rem, under jsdom 30 or later,`);
  return property === 'font-weight' ? ({ '': '400', normal: '400', bold: '700' }[value] ?? value) : value;
}

function defaultDisplay(element: Element): string | undefined {
  const { localName } = element;
  const isHidden =
    element.hasAttribute('hidden') ||
    (localName === 'dialog' && !element.hasAttribute('open')) ||
    (localName === 'input' && element.getAttribute('type') === 'hidden');
  return isHidden ? 'none' : DISPLAYS.get(localName);
}

function fits(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}

/** Makes `element.style` one of cssstyle's, which keeps in step with the attribute. */
function replaceInlineStyle(
  prototype: Styled,
  declaration: (onChange: (text: string) => void) => CSSStyleDeclaration,
): void {
  const kept = new WeakMap<Styled, { style: CSSStyleDeclaration; text: string; isReading?: boolean }>();
  const styleOf = (element: Styled): CSSStyleDeclaration => {
    if (!kept.has(element)) {
      const onChange = (text: string): void => {
        const known = kept.get(element);
        if (known && !known.isReading) element.setAttribute('style', (known.text = text));
      };
      kept.set(element, { style: declaration(onChange), text: '' });
    }
    const known = kept.get(element)!;
    const text = element.getAttribute('style') ?? '';
    if (text !== known.text) {
      Object.assign(known, { text, isReading: true }).style.cssText = text;
      known.isReading = false;
    }
    return known.style;
  };
  Object.defineProperty(prototype, 'style', {
    get(this: Styled) {
      return styleOf(this);
    },
    set(this: Styled, text: string) {
      styleOf(this).cssText = text;
    },
  });
}
