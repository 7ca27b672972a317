import { readFileSync } from 'node:fs';
import { type DiffLine, lineSign } from '../../grading/pull-request/diff-lines.ts';
import { html, type Html } from '../../reports/html/html.ts';
import { inert } from '../../text/inert.ts';
import { JUDGE_THE_WORDS, outcomeSentence, type PlantedCard, type ReviewCard } from './review-card.ts';
import { faultWords, oddityWords, withCode } from './review-words.ts';
import type { ShownComment } from './shown-comments.ts';

export const REVIEW_CSS = readFileSync(new URL('review.css', import.meta.url), 'utf8');

const TONES = { yes: 'passed', scattered: 'muted', late: 'partly', no: 'failed', unknown: 'muted' };

/** A line for the top of the scorecard, since the marks there leave a review out. */
export function reviewHeadline(card: ReviewCard): Html {
  return html`<p>
    <a href="#review-${card.id}">${card.title}</a>: <strong>${outcomeSentence(card)}</strong>
  </p>`;
}

export function reviewHtml(card: ReviewCard): Html {
  const { faults, oddities, others, loose, questions } = card;
  const part = (title: string, items: Html[]): Html | false =>
    items.length > 0 &&
    html`<h3>${title}</h3>
      ${items}`;
  return html`<section class="card pull-request" id="review-${card.id}">
    <h2>${card.title}</h2>
    <p><strong>${outcomeSentence(card)}</strong></p>
    <p class="small muted">${JUDGE_THE_WORDS}</p>
    ${card.cautions.map((caution) => html`<p class="caution">${inert(caution)}</p>`)}
    ${part(
      'The faults',
      faults.map((fault) => plantedHtml(fault, faultWords(fault), TONES[fault.pointed])),
    )}
    ${part(
      'Odd, but harmless',
      oddities.map((oddity) => plantedHtml(oddity, oddityWords(oddity), 'muted')),
    )}
    ${part(faults.length > 0 ? 'Other comments' : 'Comments', others.map(otherHtml))}
    <h3>Their verdict and summary</h3>
    ${words(card.verdict, 'No verdict.')} ${words(card.summary, 'No summary.')}
    ${loose.map(
      ({ name, text }) =>
        html`<h3>${inert(name)}</h3>
          <pre>${inert(text)}</pre>`,
    )}
    ${part(
      'Questions to ask',
      questions.map(
        ({ question, goodAnswer }) =>
          html`<p><strong>${question}</strong> <em>A good answer covers:</em> ${goodAnswer}</p>`,
      ),
    )}
  </section>`;
}

function plantedHtml(card: PlantedCard, status: string, tone: string): Html {
  const { title, why, severity, where, places, comments } = card;
  const isBrief = !severity && comments.length === 0;
  return html`<div class="pair">
    <div>
      <p><strong>${title}</strong> ${severity && html`<span class="muted">(${severity})</span>`}</p>
      <p class="small muted">${where}</p>
      ${!isBrief && [places.map(code), html`<p class="small">${prose(why)}</p>`]}
    </div>
    <div>
      <p class="${tone}">${status}</p>
      ${comments.map((comment) => [html`<p class="small muted">${inert(comment.where)}</p>`, words(comment.text)])}
    </div>
  </div>`;
}

function otherHtml({ where, on, text }: ShownComment): Html {
  return html`<div class="pair">
    <div>
      <p class="small muted">${inert(where)}</p>
      ${on && code([on])}
    </div>
    <div>${words(text)}</div>
  </div>`;
}

function prose(why: string): Html[] {
  return withCode(
    why,
    (text) => html`${text}`,
    (text) => html`<code>${text}</code>`,
  );
}

function code(lines: readonly DiffLine[]): Html {
  const indent = Math.min(...lines.map((line) => line.code.search(/\S|$/) || (line.code ? 0 : Infinity)));
  const row = (line: DiffLine): Html =>
    html`<span
      >${`${String(line.line).padStart(3)} ${lineSign(line)} ${inert(line.code.slice(indent))}`}</span
    >`;
  return html`<pre class="quoted">${lines.map(row)}</pre>`;
}

function words(text: string, otherwise = ''): Html {
  return text ? html`<blockquote>${inert(text)}</blockquote>` : html`<p class="muted">${otherwise}</p>`;
}
