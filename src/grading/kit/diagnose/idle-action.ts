import type { Updates } from '../../browser/program/libraries.ts';
import { describeControl } from '../find/controls.ts';

/** The last thing that was done to the page, where that was done to one control. */
export interface Action {
  control: Element;
  kind: 'press' | 'change';
  /** What React had been asked by then. */
  updates: Updates;
}

const HANDLERS = {
  press: /^on(Click|DoubleClick|(Mouse|Pointer)(Down|Up)|Change|Input)/,
  change: /^on(Change|Input|Key|Blur|(Mouse|Pointer)Up)/,
};

/** Why an action changed no state, if it did not. */
export function idleAction({ control, kind, updates }: Action, now: Updates): string | undefined {
  if (now.sets > updates.sets || !propsOf(control) || control.closest('a, summary')) return undefined;
  const what = describeControl(control);
  if (now.sameObject > updates.sameObject)
    return `The handler of ${what} gave a setter the array or object that the state holds already, so React saw no change. Pass it a changed copy.`;
  if (now.sameValue > updates.sameValue)
    return `The handler of ${what} set state to the value that it had already, so nothing changed. Look at what it passes to the setter.`;
  if (now.renders > updates.renders) return undefined;
  const { form, type } = control as HTMLButtonElement;
  const isHandled =
    (type === 'submit' && form !== null) ||
    [...above(control)].some((one) =>
      Object.entries(propsOf(one) ?? {}).some(([name, value]) => value && HANDLERS[kind].test(name)),
    );
  const prop = kind === 'press' && control.localName !== 'input' ? 'onClick' : 'onChange';
  if (!isHandled)
    return `Nothing in your code hears of this: ${what} has no ${prop} handler, or it is undefined.`;
  return propsOf(control)?.[prop]
    ? `The ${prop} handler of ${what} ran, but it set no state, so React had nothing new to show.`
    : undefined;
}

function* above(element: Element | null): Generator<Element> {
  for (; element; element = element.parentElement) yield element;
}

function propsOf(element: Element): Record<string, unknown> | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactProps$'));
  return key === undefined ? undefined : (Reflect.get(element, key) as Record<string, unknown>);
}
