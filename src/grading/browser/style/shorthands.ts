import { splitValue } from './split-value.ts';

/** Takes one longhand's value out of a shorthand's. Nothing stands for the initial value. */
type Take = (value: string) => string | undefined;

const sources = new Map<string, Map<string, Take>>();

/** Each property that sets a longhand, itself included, with the way to read the longhand from it. */
export function sourcesOf(longhand: string): Map<string, Take> {
  if (!sources.has(longhand)) sources.set(longhand, new Map([[longhand, whole]]));
  return sources.get(longhand)!;
}

function whole(value: string): string {
  return value;
}

function add(longhand: string, shorthand: string, take: Take = whole): void {
  sourcesOf(longhand).set(shorthand, take);
}

/** The part at the first of these places that the value has. */
const at =
  (...places: number[]): Take =>
  (value) => {
    const parts = splitValue(value);
    return places.map((place) => parts[place]).find(Boolean);
  };
const fitting =
  (pattern: RegExp, nth = 0): Take =>
  (value) =>
    splitValue(value).filter((part) => pattern.test(part))[nth];

const BORDER_STYLE = /^(none|hidden|solid|dashed|dotted|double|groove|ridge|inset|outset)$/;
const BORDER_WIDTH = /^([\d.]|(thin|medium|thick)$|calc)/;
const SIDES = [
  ['top', at(0), 'block', 'start'],
  ['right', at(1, 0), 'inline', 'end'],
  ['bottom', at(2, 0), 'block', 'end'],
  ['left', at(3, 1, 0), 'inline', 'start'],
] as const;

for (const [side, ofFour, axis, end] of SIDES) {
  const ofTwo = end === 'start' ? at(0) : at(1, 0);
  for (const [longhand, start, finish] of [
    [`margin-${side}`, 'margin', ''],
    [`padding-${side}`, 'padding', ''],
    [side, 'inset', ''],
    [`border-${side}-width`, 'border', '-width'],
    [`border-${side}-style`, 'border', '-style'],
  ] as const) {
    add(longhand, start + finish, ofFour);
    add(longhand, `${start}-${axis}${finish}`, ofTwo);
    add(longhand, `${start}-${axis}-${end}${finish}`);
  }
  for (const shorthand of ['border', `border-${side}`, `border-${axis}`, `border-${axis}-${end}`]) {
    add(`border-${side}-width`, shorthand, fitting(BORDER_WIDTH));
    add(`border-${side}-style`, shorthand, fitting(BORDER_STYLE));
  }
}

for (const bound of ['', 'min-', 'max-']) {
  add(`${bound}height`, `${bound}block-size`);
  add(`${bound}width`, `${bound}inline-size`);
}

for (const [shorthand, first, second] of [
  ['overflow', 'overflow-x', 'overflow-y'],
  ['gap', 'row-gap', 'column-gap'],
  ['grid-gap', 'row-gap', 'column-gap'],
  ...['items', 'content', 'self'].map(
    (what) => [`place-${what}`, `align-${what}`, `justify-${what}`] as const,
  ),
] as const) {
  add(first, shorthand, at(0));
  add(second, shorthand, at(1, 0));
}

const NUMBER = /^[\d.]+$/;
add('flex-grow', 'flex', (value) => (value === 'none' ? '0' : (fitting(NUMBER)(value) ?? '1')));
add('flex-shrink', 'flex', (value) => (value === 'none' ? '0' : fitting(NUMBER, 1)(value)));
add('flex-basis', 'flex', (value) => (value === 'none' ? 'auto' : (fitting(/[^\d.]/)(value) ?? '0%')));
add('flex-direction', 'flex-flow', fitting(/^(row|column)/));
add('flex-wrap', 'flex-flow', fitting(/wrap/));
add('font-size', 'font', (value) => /(?:^|\s)([\d.]+(?:[a-z]+|%))/.exec(value)?.[1]);
add('line-height', 'font', (value) => /\/\s*(\S+)/.exec(value)?.[1]);

for (const line of ['grid-row', 'grid-column']) {
  add(`${line}-start`, line, (value) => splitValue(value, '/')[0]);
  add(`${line}-end`, line, (value) => splitValue(value, '/')[1]);
}

const TIME = /^-?[\d.]+m?s$/;
const NAME =
  /^(?!(ease(-in)?(-out)?|linear|step-(start|end)|infinite|normal|reverse|alternate(-reverse)?|forwards|backwards|both|running|paused|allow-discrete)$)[a-z_-][\w-]*$/i;
const ofEach =
  (take: Take, usual: string): Take =>
  (value) =>
    splitValue(value, ',')
      .map((one) => take(one) ?? usual)
      .join(', ');

for (const motion of ['transition', 'animation']) {
  add(`${motion}-duration`, motion, ofEach(fitting(TIME), '0s'));
  add(`${motion}-delay`, motion, ofEach(fitting(TIME, 1), '0s'));
}
add('transition-property', 'transition', ofEach(fitting(NAME), 'all'));
add('animation-name', 'animation', ofEach(fitting(NAME), 'none'));
add('animation-iteration-count', 'animation', ofEach(fitting(/^([\d.]+|infinite)$/), '1'));
