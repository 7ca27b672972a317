import { createWindow, ORIGIN, type PageWindow } from './window.ts';

const CLASSES = [
  'EventTarget',
  'Event',
  'Node',
  'Element',
  'HTMLElement',
  'HTMLInputElement',
  'Document',
] as const;

/** A part of the DOM that the page has removed or replaced, and which the grader may therefore trip on. */
export function tamperedPart(window: PageWindow): string | undefined {
  const fresh = createWindow(ORIGIN).window as unknown as PageWindow;
  const isBuiltIn = (owner: unknown, key: string): boolean => {
    const field: Record<string, unknown> = { ...Object.getOwnPropertyDescriptor(Object(owner), key) };
    return (field.get ?? field.value) instanceof Function;
  };
  for (const name of CLASSES) {
    const key = Object.getOwnPropertyNames(fresh[name].prototype).find(
      (member) => isBuiltIn(fresh[name].prototype, member) && !isBuiltIn(window[name]?.prototype, member),
    );
    if (key !== undefined) return `${name}.prototype.${key}`;
  }
  return undefined;
}
