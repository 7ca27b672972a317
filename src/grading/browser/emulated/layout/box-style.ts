import * as taffy from 'taffy-layout/wasm';
import { displayOf } from '../../style/computed.ts';
import { borderWidthOf, longhandOf } from '../../style/longhand.ts';
import { splitValue } from '../../style/split-value.ts';
import type { Guesses } from './guesses.ts';

export type BoxStyle = taffy.StylePropertyValues;

/** An element's CSS as Taffy takes it. */
export function boxStyleOf(element: Element, guesses: Guesses): BoxStyle {
  const read = (property: string): string => longhandOf(element, property);
  const length = (property: string, value = read(property)): taffy.Dimension =>
    guesses.length(element, property, value);
  const orZero = (value: taffy.Dimension): taffy.LengthPercentage => (value === 'auto' ? 0 : value);
  const sides = <Value>(of: (side: string) => Value): taffy.Rect<Value> => ({
    top: of('top'),
    right: of('right'),
    bottom: of('bottom'),
    left: of('left'),
  });
  const size = (bound: string): taffy.Size<taffy.Dimension> => ({
    width: length(`${bound}width`),
    height: length(`${bound}height`),
  });
  /** Taffy's names are CSS's, in another spelling. */
  const keyword = <Value>(names: Record<string, Value | string>, property: string): Value | undefined => {
    const name = read(property)
      .replace(/^nowrap$/, 'no-wrap')
      .replace(/(?:^|[ -])(.)/g, (_, first: string) => first.toUpperCase());
    return Object.hasOwn(names, name) && /^\D/.test(name) ? (names[name] as Value) : undefined;
  };
  const number = (property: string): number | undefined =>
    read(property) === '' ? undefined : Number(read(property)) || 0;
  const line = (property: string): taffy.GridPlacement => {
    const [, span, count] = /^(span )?(-?\d+)$/.exec(read(property)) ?? [];
    return count === undefined ? 'auto' : span ? { span: Number(count) } : Number(count);
  };
  const tracks = (property: string): taffy.TrackSizingFunction[] =>
    trackList(read(property), (value) => length(property, value));

  const display = displayOf(element);
  const position = read('position');
  const floats = position === 'absolute' || position === 'fixed';
  const isScroller = ['overflow-x', 'overflow-y'].some((property) =>
    /auto|scroll|hidden/.test(read(property)),
  );
  const overflow = isScroller ? taffy.Overflow.Hidden : taffy.Overflow.Visible;
  const isOwnFlow =
    /flow-root|inline-block/.test(display) || /strict|content|layout|paint/.test(read('contain'));
  const [across, down = 1] = splitValue(read('aspect-ratio'), '/').map(Number);
  const style: BoxStyle = {
    display:
      taffy.Display[
        display.endsWith('flex')
          ? 'Flex'
          : display.endsWith('grid')
            ? 'Grid'
            : isOwnFlow
              ? 'FlowRoot'
              : 'Block'
      ],
    position: floats ? taffy.Position.Absolute : taffy.Position.Relative,
    inset: floats || position === 'relative' ? sides((side) => length(side)) : undefined,
    boxSizing: keyword(taffy.BoxSizing, 'box-sizing') ?? taffy.BoxSizing.ContentBox,
    overflow: { x: overflow, y: overflow },
    float: keyword(taffy.Float, 'float'),
    clear: keyword(taffy.Clear, 'clear'),
    size: size(''),
    minSize: size('min-'),
    maxSize: size('max-'),
    aspectRatio: across ? across / down : undefined,
    margin: sides((side) => (read(`margin-${side}`) === 'auto' ? 'auto' : orZero(length(`margin-${side}`)))),
    padding: sides((side) => orZero(length(`padding-${side}`))),
    border: sides((side) => orZero(length('border-width', borderWidthOf(element, side)))),
    ...(/flex|grid/.test(display) && {
      gap: { width: orZero(length('column-gap')), height: orZero(length('row-gap')) },
      flexDirection: keyword(taffy.FlexDirection, 'flex-direction'),
      flexWrap: keyword(taffy.FlexWrap, 'flex-wrap'),
      alignItems: keyword(taffy.AlignItems, 'align-items'),
      alignContent: keyword(taffy.AlignContent, 'align-content'),
      justifyItems: keyword(taffy.AlignItems, 'justify-items'),
      justifyContent: keyword(taffy.JustifyContent, 'justify-content'),
      gridAutoFlow: keyword(taffy.GridAutoFlow, 'grid-auto-flow'),
      gridTemplateRows: tracks('grid-template-rows'),
      gridTemplateColumns: tracks('grid-template-columns'),
      gridAutoRows: tracks('grid-auto-rows'),
      gridAutoColumns: tracks('grid-auto-columns'),
    }),
    ...(element.parentElement &&
      /flex|grid|contents/.test(displayOf(element.parentElement)) && {
        flexGrow: number('flex-grow'),
        flexShrink: number('flex-shrink'),
        flexBasis: length('flex-basis'),
        alignSelf: keyword(taffy.AlignSelf, 'align-self'),
        justifySelf: keyword(taffy.AlignSelf, 'justify-self'),
        gridRow: { start: line('grid-row-start'), end: line('grid-row-end') },
        gridColumn: { start: line('grid-column-start'), end: line('grid-column-end') },
      }),
  };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}

/** Taffy numbers its tracks in 16 bits. */
const MOST_TRACKS = 10_000;

function trackList(list: string, length: (value: string) => taffy.Dimension): taffy.TrackSizingFunction[] {
  const bound = (value: string): taffy.MaxTrackSizingFunction =>
    /^[\d.]+fr$/.test(value) ? (value as `${number}fr`) : length(value);
  return splitValue(list.replace(/\[.*?\]|^none$/g, '')).flatMap((track) => {
    const [, name, inside = ''] = /^(repeat|minmax)\((.*)\)$/s.exec(track) ?? [];
    const [first = '', second = ''] = name ? splitValue(inside, ',') : [track, track];
    if (name !== 'repeat') return { min: first.endsWith('fr') ? 'auto' : length(first), max: bound(second) };
    // `auto-fill` is no length, which marks the list as guessed at.
    const times = Number(first) || (length(first) === 'auto' ? 1 : 2);
    const once = trackList(second, length);
    return Array.from({ length: Math.min(times, MOST_TRACKS / once.length) }, () => once).flat();
  });
}
