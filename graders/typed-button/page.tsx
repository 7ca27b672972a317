import type { ComponentProps } from 'react';
import { ensure, type Page, quote } from 'react-katas/kit';

export const VARIANTS = ['primary', 'danger', 'icon'] as const;
export type Props = ComponentProps<'button'> & { variant?: (typeof VARIANTS)[number]; 'data-row'?: string };

export function buttonOf(page: Page<Props>): HTMLButtonElement {
  const button = page.only('button');
  ensure(button.localName === 'button', 'a <button>', `a <${button.localName}>`);
  return button as HTMLButtonElement;
}

export function expectClasses(page: Page<Props>, { variant = 'primary', className = '' }: Props): void {
  const { classList } = buttonOf(page);
  const saw = `class=${quote(classList.value)}`;
  for (const name of ['button', variant, ...className.split(' ').filter(Boolean)])
    ensure(classList.contains(name), `the class ${quote(name)}`, saw);
  for (const name of VARIANTS)
    ensure(name === variant || !classList.contains(name), `no class ${quote(name)}`, saw);
}

export function expectAttribute(page: Page<Props>, name: string, value: string | undefined): void {
  const actual = buttonOf(page).getAttribute(name) ?? undefined;
  const words = (text: string | undefined): string =>
    text === undefined ? `no ${name} attribute` : `${name}=${quote(text)}`;
  ensure(actual === value, `${words(value)} on the button`, words(actual));
}

export function expectHeld(page: Page<Props>, held: unknown): void {
  ensure(
    held === buttonOf(page),
    'the ref to hold the <button>',
    held ? 'it hold something else' : 'it hold nothing',
  );
}
