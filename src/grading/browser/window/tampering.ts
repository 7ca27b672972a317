import type { PageWindow } from './window.ts';

const CLASSES = [
  'EventTarget',
  'Event',
  'Node',
  'Element',
  'HTMLElement',
  'HTMLInputElement',
  'Document',
] as const;

/** A member of the DOM's classes that `fresh`, a window of the grader's own, has, and the page no longer does. */
export function tamperedPart(
  window: PageWindow,
  fresh: PageWindow,
  isOriginal: (member: unknown) => boolean,
): string | undefined {
  const isBuiltIn = (owner: unknown, key: string): boolean => {
    const field: Record<string, unknown> = { ...Object.getOwnPropertyDescriptor(Object(owner), key) };
    return isOriginal(field.get ?? field.value);
  };
  for (const name of CLASSES) {
    const key = Object.getOwnPropertyNames(fresh[name].prototype).find(
      (member) => isBuiltIn(fresh[name].prototype, member) && !isBuiltIn(window[name]?.prototype, member),
    );
    if (key !== undefined) return `${name}.prototype.${key}`;
  }
  return undefined;
}
