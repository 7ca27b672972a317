import { convert } from '@asamuzakjp/css-color';
import { styleInUse } from '../sight.ts';
import { styleOf } from './cascade.ts';
import { splitValue } from './split-value.ts';

export interface Colour {
  red: number;
  green: number;
  blue: number;
  /** From 0 to 1. */
  alpha: number;
}

/** The element's background colour in any CSS spelling, or nothing when it has none that a browser could read. */
export function backgroundOf(element: Element): Colour | undefined {
  const value = styleInUse(element, 'background-color', 'background');
  for (const token of splitValue(value, ',').flatMap((layer) => splitValue(layer))) {
    const spelling = token.toLowerCase() === 'currentcolor' ? textColour(element) : token;
    const [red = 0, green = 0, blue = 0, alpha = 0] = convert.colorToRgb(spelling).map(Number);
    if (alpha > 0) return { red: Math.round(red), green: Math.round(green), blue: Math.round(blue), alpha };
  }
  return undefined;
}

function textColour(element: Element | null): string {
  return element ? styleOf(element, 'color') || textColour(element.parentElement) : 'black';
}
