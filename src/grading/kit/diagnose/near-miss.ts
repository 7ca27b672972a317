import type { Program } from '../../browser/program/compile-program.ts';
import { longhandOf } from '../../browser/style/longhand.ts';
import { textOf } from '../../browser/style/shown-text.ts';
import { isShown } from '../../browser/style/shown.ts';
import { quote } from '../../browser/wording.ts';
import { elementsIn } from '../find/elements.ts';
import { holds } from '../find/match.ts';
import type { Failed } from '../outcome.ts';
import type { Story } from '../story.ts';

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

const HIDE_IT_WHOLLY =
  'a screen reader still reads it. Leave it out, or use hidden, display: none or visibility: hidden.';

interface Evidence {
  body: HTMLElement;
  props: unknown;
  earlierProps: unknown[];
  program: Pick<Program, 'code' | 'css'>;
  story: Story;
}

/** Where the page is nearly what was expected, what is in the way. */
export function nearMiss(failed: Failed, evidence: Evidence): string | undefined {
  return (
    halfHidden(failed, evidence) ??
    unshownProp(failed, evidence) ??
    otherRouter(failed, evidence) ??
    missingExport(failed)
  );
}

/** An id that several labels point at, where a control was not found or had the wrong name. */
export function sharedId({ about, saw }: Failed, body: HTMLElement): string | undefined {
  if (about !== 'control' && !saw.includes('no name')) return undefined;
  const elements = elementsIn(body);
  const id = elements
    .map((element) => element.getAttribute('for'))
    .find((one) => one && elements.filter((element) => element.id === one).length > 1);
  return id
    ? `Several elements have the id ${quote(id)}, so all their labels lead to the first. Give each its own, with useId.`
    : undefined;
}

function halfHidden(
  { about, expected, saw, steps, unwanted }: Failed,
  { body, program }: Evidence,
): string | undefined {
  if (about !== 'absence' && about !== 'collapsed') return undefined;
  // Text that starts half hidden counts as shown, so the press that reveals it is the one that fails.
  const mayBeRevealed = about === 'collapsed';
  for (const element of elementsIn(body).filter(isShown)) {
    const isSwitched = (name: string): boolean => mayBeRevealed && isOpened(element, name);
    const [property] =
      HALF_HIDDEN.find(([name, value]) => value.test(longhandOf(element, name)) || isSwitched(name)) ?? [];
    const text = property && textOf(element);
    // What was seen is often the whole page, and most of that has nothing to do with the failure.
    const isMeant = (text: string): boolean =>
      unwanted === undefined
        ? (mayBeRevealed ? expected : saw + expected).includes(text.slice(0, 40))
        : holds(text, unwanted);
    if (text && isMeant(text))
      return `${quote(text)} is hidden only by its ${property}, which does not count: ${HIDE_IT_WHOLLY}`;
  }
  const [, inSheet] = /\s(opacity|(?:max-)?height): 0[a-z%]*;/.exec(program.css) ?? [];
  const hidesWholly = /display: none|visibility: hidden/.test(program.css);
  return mayBeRevealed && steps.length <= 2 && inSheet && !hidesWholly
    ? `Text that your CSS hides only by its ${inSheet} counts as shown: ${HIDE_IT_WHOLLY}`
    : undefined;
}

/** Whether a property is set as it would be to show what it had hidden. */
function isOpened(element: Element, property: string): boolean {
  const value = longhandOf(element, property);
  if (value === '') return false;
  if (property === 'height') return /^(hidden|clip)$/.test(longhandOf(element, 'overflow-y'));
  return /^(opacity|max-height)$/.test(property) || /^(1fr|scale[XY]?\(1\))$/.test(value);
}

function unshownProp(
  { wanted }: Failed,
  { body, props, earlierProps, story, program }: Evidence,
): string | undefined {
  const isOnPage = (value: unknown): value is string =>
    typeof value === 'string' && value !== '' && body.textContent.includes(value);
  const [name] = Object.entries(Object(props)).find(([, value]) => value === wanted) ?? [];
  if (wanted === undefined || name === undefined || isOnPage(wanted)) return undefined;
  const old = earlierProps.map((one): unknown => Object(one)[name]).findLast(isOnPage);
  if (old !== undefined)
    return `The page still shows ${quote(old)}, an earlier value of the ${name} prop. A copy in state does not follow the prop: render {${name}} itself.`;
  const wasShown = story.earlierTexts.some((text) => text.includes(wanted));
  const isRead = program.code
    .replace(/^.*function \w*\(.*|"[^"\n]*"/gm, '')
    .split(/\W+/)
    .includes(name);
  return story.didChange && earlierProps.length === 0 && !wasShown && !isRead
    ? `${quote(wanted)} is the value of the ${name} prop, which the page does not show. Take the prop, as in App({ ${name} }), and render {${name}} in place of words of your own.`
    : undefined;
}

function otherRouter({ about }: Failed, { program, story }: Evidence): string | undefined {
  const [, kind] = /\bimport_react_router\w*\.(?:create)?(Hash|Memory)Router\b/.exec(program.code) ?? [];
  return kind && (about === 'address' || story.usedAddress)
    ? `A ${kind}Router does not use the address's path and query, which the brief asks for. Use BrowserRouter, or createBrowserRouter.`
    : undefined;
}

function missingExport({ about }: Failed): string | undefined {
  return about === 'export'
    ? 'Put "export", without "default", before it in the App file, and spell its name as the brief does.'
    : undefined;
}
