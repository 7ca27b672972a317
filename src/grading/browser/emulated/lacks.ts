import { define, type PageWindow } from '../window/window.ts';
import { SUBMISSION_FILE } from '../program/compile-program.ts';
import type { Swallowed } from '../program/swallowed.ts';
import LACKED from './lacked-names.json' with { type: 'json' };

/** jsdom has these, and answers as if nothing were laid out or inside. */
const HOLLOW = {
  HTMLElement: ['offsetParent', 'offsetTop', 'offsetLeft'],
  Element: ['getClientRects', 'attachShadow'],
} as const;

/** Tells of each use of something that the emulator only seems to have. */
export function watchHollows(window: PageWindow, onUse: (name: string) => void): void {
  for (const owner of ['HTMLElement', 'Element'] as const) {
    const { prototype } = window[owner];
    for (const name of HOLLOW[owner]) {
      const field: Record<string, unknown> = { ...Object.getOwnPropertyDescriptor(prototype, name) };
      const original = (field['get'] ?? field['value']) as (...args: unknown[]) => unknown;
      const use = function (this: Element, ...args: unknown[]): unknown {
        onUse(name);
        return original.apply(this, args);
      };
      if (field['get']) Object.defineProperty(prototype, name, { get: use });
      else define(prototype, { [name]: use });
    }
  }
}

/** The part of a browser whose absence caused an error. `scripts/list-lacked-names.ts` lists those parts. */
export function lackedIn({ text, trace }: Swallowed, code: string): string | undefined {
  const isLacked = (owner: string, name: string): boolean =>
    Object.hasOwn(LACKED, owner) && LACKED[owner as keyof typeof LACKED].split(' ').includes(name);
  const [, unknown] = /^ReferenceError: (\w+) is not defined/.exec(text) ?? [];
  if (unknown !== undefined) return isLacked('window', unknown) ? unknown : undefined;
  if (!text.startsWith('TypeError')) return undefined;
  const [, iterator, method] =
    /(\.(?:keys|values|entries)\(\.\.\.\))?\.(\w+) is not a function/.exec(text) ?? [];
  if (method !== undefined && isLacked('', method)) return `${method}()`;
  if (iterator && !text.includes(`Object${iterator}`) && method! in []) return `${method}() on an iterator`;
  // "Cannot read properties of undefined" does not say of what, so the line that threw is read too.
  const [, line] = new RegExp(`${SUBMISSION_FILE}:(\\d+)`).exec(trace) ?? [];
  const said = `${text}\n${code.split('\n')[Number(line) - 1] ?? ''}`;
  for (const [, owner, name] of said.matchAll(/\b(\w+)\.(?=(\w+))/g))
    if (isLacked(owner === 'globalThis' ? 'window' : owner!, name!)) return `${owner}.${name}`;
  return undefined;
}
