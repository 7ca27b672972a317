import { type Content, html, type Html } from '../../reports/html/html.ts';
import { inert } from '../../text/inert.ts';
import type { CodeFile } from '../sources.ts';

/** What goes under a line, counted from 1. */
export type UnderLine = (file: CodeFile, line: number) => Content;

/** A file with numbered lines, some of them marked. */
export function codeListing(file: CodeFile, marked: readonly number[], under?: UnderLine): Html {
  const marks = new Set(marked);
  const lines = shownLines(file).map((line, index) => [
    marks.has(index + 1) ? html`<mark>${line}</mark>` : html`<span>${line}</span>`,
    under?.(file, index + 1),
  ]);
  return html`<figure data-file="${file.name}">
    <figcaption>${file.name}</figcaption>
    <pre class="code">${lines}</pre>
  </figure>`;
}

export function shownLines({ text }: CodeFile): string[] {
  return (
    text
      .replace(/\r?\n$/, '')
      .split(/\r?\n/)
      // Spelling out direction controls keeps code from reading differently than it runs.
      .map((line) => line.replace(/[\u202a-\u202e\u2066-\u2069]/g, inert))
  );
}
