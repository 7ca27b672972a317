import { readFileSync } from 'node:fs';

let styles: string | undefined;

/** What the class page and the feedback pages share. */
export function pageStyles(): string {
  return (styles ??= readFileSync(new URL('class-page.css', import.meta.url), 'utf8'));
}
