import { type Content, html } from '../../reports/html/html.ts';
import { inert } from '../../text/inert.ts';
import { diffHtml } from './diff-html.ts';
import type { PapersCard } from './papers-card.ts';

/** A transcript starts folded, so that it is printed only when asked for. */
export function papersHtml({ papers, absent }: PapersCard): Content {
  const shown = papers.map(
    ({ kind, heading, text, isDiff, cut }) =>
      html`<details ${kind !== 'transcript' && 'open'}>
        <summary>${inert(heading)}</summary>
        ${cut && html`<p class="caution">${cut}</p>`}
        ${isDiff ? diffHtml(text.split('\n')) : html`<pre>${inert(text)}</pre>`}
      </details>`,
  );
  const lists = absent.map(
    ({ heading, items }) =>
      html`<h3>${heading}</h3>
        <ul class="small">
          ${items.map((item) => html`<li>${inert(item)}</li>`)}
        </ul>`,
  );
  return (
    shown.length + lists.length > 0 &&
    html`<section class="card papers">
      <h2>The candidate's notes, tests and transcript</h2>
      ${shown} ${lists}
    </section>`
  );
}
