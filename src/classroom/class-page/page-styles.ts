import { readFileSync } from 'node:fs';

let styles: string | undefined;

/** What the class page, the feedback pages and the marking page share. */
export function pageStyles(): string {
  return (styles ??= ['class-page.css', 'print.css']
    .map((name) => readFileSync(new URL(name, import.meta.url), 'utf8'))
    .join(''));
}
