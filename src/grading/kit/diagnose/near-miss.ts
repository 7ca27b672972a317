import { longhandOf } from '../../browser/style/longhand.ts';
import { textOf } from '../../browser/style/shown-text.ts';
import { isShown } from '../../browser/style/shown.ts';
import { quote } from '../../browser/wording.ts';
import { elementsIn } from '../find/elements.ts';
import type { Failed } from '../outcome.ts';

/** Ways to make text unseen that leave it on the page, for a screen reader and for the grader. */
const HALF_HIDDEN: [property: string, value: RegExp][] = [
  ['opacity', /^0%?$/],
  ['height', /^0[a-z%]*$/],
  ['max-height', /^0[a-z%]*$/],
  ['font-size', /^0[a-z%]*$/],
  ['transform', /scale[XY]?\(0\)/],
  ['color', /^transparent$/],
  ['grid-template-rows', /^0fr$/],
];

/** Where the page is nearly what was expected, what is in the way. */
export function nearMiss(
  { expected, saw }: Failed,
  body: HTMLElement,
  props: object,
  didChange: boolean,
): string | undefined {
  if (/hidden|not to be|^no |to go\b|to end\b/.test(expected)) {
    for (const element of elementsIn(body).filter(isShown)) {
      // Text that starts half hidden counts as shown, so the press that reveals it is the one that fails.
      const isSwitched = (name: string): boolean =>
        expected.endsWith('to be hidden') &&
        /^(opacity|max-height)$/.test(name) &&
        longhandOf(element, name) !== '';
      const [property] =
        HALF_HIDDEN.find(([name, value]) => value.test(longhandOf(element, name)) || isSwitched(name)) ?? [];
      const text = property && textOf(element);
      if (!text || !(saw + expected).includes(text.slice(0, 40))) continue;
      return `${quote(text)} is hidden only by its ${property}, which does not count: a screen reader still reads it. Leave it out, or use hidden, display: none or visibility: hidden.`;
    }
  }
  const [name, value] =
    Object.entries(props).find(
      ([, one]) => typeof one === 'string' && expected === `${quote(one)} to be shown`,
    ) ?? [];
  if (name === undefined || body.textContent.includes(value as string) || !didChange) return undefined;
  return `${quote(value as string)} is the value of the ${name} prop, which the page does not show. Take the prop, as in App({ ${name} }), and render {${name}} in place of words of your own.`;
}
