import { winnerOf, workedOut } from './cascade.ts';
import { PIXELS_PER } from './media.ts';
import { sourcesOf } from './shorthands.ts';

const margins = (block: string, inline = '0'): Record<string, string> => ({ margin: `${block} ${inline}` });
const heading = (size: number, margin: number): Record<string, string> => ({
  'font-size': `${size}em`,
  ...margins(`${margin}em`),
});
const LIST = { ...margins('1em'), 'padding-left': '40px' };
const CONTROL = { 'font-size': '13.333px', 'line-height': 'normal', border: '2px solid', padding: '1px 2px' };

/** What a browser's own style sheet says of sizes, by tag. */
const DEFAULTS = new Map(
  Object.entries<Record<string, string>>({
    body: margins('8px', '8px'),
    p: margins('1em'),
    dl: margins('1em'),
    dd: { 'margin-left': '40px' },
    pre: { 'font-size': '13px', ...margins('1em') },
    blockquote: margins('1em', '40px'),
    figure: margins('1em', '40px'),
    ul: LIST,
    ol: LIST,
    menu: LIST,
    h1: heading(2, 0.67),
    h2: heading(1.5, 0.83),
    h3: heading(1.17, 1),
    h4: heading(1, 1.33),
    h5: heading(0.83, 1.67),
    h6: heading(0.67, 2.33),
    hr: { ...margins('0.5em', 'auto'), border: '1px solid' },
    fieldset: { ...margins('0', '2px'), border: '2px solid', padding: '0.35em 0.75em 0.625em' },
    dialog: { position: 'absolute', border: '3px solid', padding: '1em' },
    button: { ...CONTROL, padding: '1px 6px', 'box-sizing': 'border-box' },
    select: { ...CONTROL, border: '1px solid', padding: '0', 'box-sizing': 'border-box' },
    input: CONTROL,
    textarea: { ...CONTROL, border: '1px solid', padding: '2px' },
  }),
);

/** A longhand's value, from whichever property sets it, or else from the browser's defaults; '' for its initial value. */
export function longhandOf(element: Element, longhand: string): string {
  const sources = sourcesOf(longhand);
  const won = winnerOf(element, [...sources.keys(), 'all']);
  if (won?.value === 'inherit')
    return element.parentElement ? longhandOf(element.parentElement, longhand) : '';
  if (won && !won.value.startsWith('revert')) {
    return /^(initial|unset)$/.test(won.value) ? '' : (sources.get(won.property)?.(won.value) ?? '');
  }
  const defaults = DEFAULTS.get(element.localName);
  if (!defaults) return '';
  if (defaults === LIST && longhand.startsWith('margin') && element.parentElement?.closest('ul, ol, menu'))
    return '';
  const property = Object.keys(defaults).find((one) => sources.has(one));
  return (property && sources.get(property)!(defaults[property]!)) ?? '';
}

/** A length in pixels; nothing for a keyword, a percentage or a unit that only a font could tell. */
export function pixelsOf(length: string, element: Element | null): number | undefined {
  const em = /\dem\b/.test(length) ? fontSizeOf(element) : undefined;
  const [, number, unit = ''] =
    /^(?:calc\()?([-+]?[\d.]+(?:e[-+]?\d+)?)(?:[dsl](?=v))?([a-z]*)\)?$/i.exec(workedOut(length, em)) ?? [];
  if (number === undefined) return undefined;
  const scale =
    unit === 'rem'
      ? fontSizeOf(element?.ownerDocument.documentElement ?? null)
      : unit === 'em'
        ? em
        : PIXELS_PER[unit];
  return scale === undefined ? undefined : Number(number) * scale;
}

export function fontSizeOf(element: Element | null): number {
  if (!element) return 16;
  const parent = element.parentElement;
  const won = winnerOf(element, ['font-size', 'font']);
  const size = won?.value === 'inherit' ? '' : longhandOf(element, 'font-size');
  return (
    (size.endsWith('%') ? (Number.parseFloat(size) / 100) * fontSizeOf(parent) : pixelsOf(size, parent)) ??
    fontSizeOf(parent)
  );
}

/** The height of a line of the element's text; nothing where the font decides it. */
export function lineHeightOf(element: Element): number | undefined {
  for (let at: Element | null = element; at; at = at.parentElement) {
    const height = workedOut(longhandOf(at, 'line-height')).replace(/^calc\((.*)\)$/, '$1');
    if (height === '') continue;
    if (height.endsWith('%')) return (Number.parseFloat(height) / 100) * fontSizeOf(at);
    return /^[\d.]+$/.test(height) ? Number(height) * fontSizeOf(element) : pixelsOf(height, at);
  }
  return undefined;
}

const BORDER_WIDTHS: Record<string, string> = { '': '3px', thin: '1px', medium: '3px', thick: '5px' };

/** The width of a border, which is 0 while it has no style. */
export function borderWidthOf(element: Element, side: string): string {
  if (['', 'none', 'hidden'].includes(longhandOf(element, `border-${side}-style`))) return '0px';
  const width = longhandOf(element, `border-${side}-width`);
  return BORDER_WIDTHS[width] ?? width;
}
