import { html, type Html } from '../../reports/html/html.ts';
import { inert } from '../../text/inert.ts';
import type { CodeFile } from '../sources.ts';

/** A file with numbered lines, some of them marked. */
export function codeListing({ name, text }: CodeFile, marked: readonly number[]): Html {
  const marks = new Set(marked);
  const lines = text
    .replace(/\n$/, '')
    .split('\n')
    // Spelling out direction controls keeps code from reading differently than it runs.
    .map((line) => line.replace(/[\u202a-\u202e\u2066-\u2069]/g, inert))
    .map((line, index) => (marks.has(index + 1) ? html`<mark>${line}</mark>` : html`<span>${line}</span>`));
  return html`<figure>
    <figcaption>${name}</figcaption>
    <pre class="code">${lines}</pre>
  </figure>`;
}
