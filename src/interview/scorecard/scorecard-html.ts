import { readFileSync } from 'node:fs';
import { type Content, html, type Html } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { STEPPER_CSS } from '../../reports/replay/steppers.ts';
import { inert } from '../../text/inert.ts';
import { ABOUT_LEADS } from '../leads/find-leads.ts';
import { REVIEW_CSS, reviewHeadline, reviewHtml } from '../pull-request/review-html.ts';
import { diffHtml } from './diff-html.ts';
import { failuresHtml } from './failures-html.ts';
import { type Column, type Tally, type MarkRow, markText, tone } from './marks.ts';
import { papersHtml } from './papers-html.ts';
import { replayHtml } from './replay-html.ts';
import { FORGEABLE, LEGEND, type Scorecard, type TaskCard } from './scorecard.ts';
import { timelineChart } from './timeline-chart.ts';

export const CSS = readFileSync(new URL('scorecard.css', import.meta.url), 'utf8');

export function scorecardHtml(card: Scorecard): string {
  const { columns, tasks, reviews } = card;
  const hasPoints = tasks.length > 0;
  const failures = failuresHtml(tasks);
  const body = html`<header>
      <div>
        <h1>${card.title}</h1>
        <p><strong>${card.timing}</strong> ${card.policy} ${card.papers.about}</p>
        ${reviews.map(reviewHeadline)}
        <p class="muted">${card.facts} ${card.origin}</p>
      </div>
      ${hasPoints && columns.map(({ key, long }) => headline(long, card.total[key], card.total.atLeast))}
    </header>
    <main>
      ${[...card.cautions, ...card.notices].map((caution) => html`<p class="caution">${caution}</p>`)}
      ${leads(card)} ${hasPoints && [marks(card, Boolean(failures)), questions(tasks)]}
      ${reviews.map(reviewHtml)}
      <section class="card notes"><h2>Notes</h2></section>
      ${papersHtml(card.papers)} ${failures} ${replayHtml(tasks)}
      ${
        hasPoints &&
        html`<section class="card diffs">
          <h2>Diff from the starter</h2>
          ${tasks.map(diffs)}
        </section>`
      }
    </main>`;
  return String(page({ title: card.title, body, css: CSS + STEPPER_CSS + REVIEW_CSS }));
}

function leads({ leads }: Scorecard): Content {
  return (
    leads.length > 0 &&
    html`<section class="card leads">
      <h2>Leads</h2>
      <ul>
        ${leads.map(({ text }) => html`<li>${text}</li>`)}
      </ul>
      <p class="small muted">${ABOUT_LEADS}</p>
    </section>`
  );
}

function marks(card: Scorecard, hasReplays: boolean): Html {
  const { columns } = card;
  const skills = [card.skills, card.kinds].map(
    (rows) =>
      html`<tbody>
        ${rows.map((each) => row(each, columns))}
      </tbody>`,
  );
  return html`<div class="columns">
    <section class="card">
      <h2>By rule</h2>
      ${table(
        'Task and rule',
        columns,
        card.tasks.map((task) => ruleRows(task, columns)),
      )}
      <p class="small muted">${LEGEND} ${hasReplays && html`<a href="#failures">Replay the failures.</a>`}</p>
    </section>
    <div>
      <section class="card">
        <h2>By skill</h2>
        ${table('Skill', columns, skills)}
      </section>
      ${timeline(card)}
    </div>
  </div>`;
}

function headline(label: string, mark: Tally | undefined, atLeast?: Tally): Html {
  const floor = !mark && atLeast && html`<br />(${atLeast.score}/${atLeast.maxScore} recorded in time)`;
  return html`<p class="headline">
    <b>${mark ? `${mark.score}/${mark.maxScore}` : 'unknown'}</b> ${label}${floor}
  </p>`;
}

function table(heading: string, columns: Column[], bodies: Html[]): Html {
  return html`<table>
    <thead>
      <tr>
        <th>${heading}</th>
        ${columns.map(({ short }) => html`<th>${short}</th>`)}
      </tr>
    </thead>
    ${bodies}
  </table>`;
}

function ruleRows({ total, problems, rules }: TaskCard, columns: Column[]): Html {
  return html`<tbody class="task">
    ${row(total, columns, lines('failed', problems))}
    ${rules.map((rule) => row(rule, columns, [lines('muted', rule.about ? [rule.about] : []), lines('failed', rule.failures), lines('partly', rule.mended)]))}
  </tbody>`;
}

function lines(tone: string, texts: string[]): Html[] {
  return texts.map((text) => html`<p class="small ${tone}">${text}</p>`);
}

function row({ label, ...marks }: MarkRow, columns: Column[], details?: Content): Html {
  return html`<tr>
    <th scope="row">
      <div class="label">${label}</div>
      ${details}
    </th>
    ${columns.map(({ key }) => html`<td class="${tone(marks[key])}">${markText(marks[key])}</td>`)}
  </tr>`;
}

function timeline({ timeline }: Scorecard): Html {
  const charts = timeline?.tasks.map(
    (task) =>
      html`<h3>${task.title}</h3>
        ${task.points.length > 0 && timelineChart(task, timeline)}
        <p class="small">${task.story}</p>`,
  );
  return html`<section class="card">
    <h2>Timeline</h2>
    ${charts ?? html`<p>There is no timeline.</p>`}
    <p class="small muted forgeable">${FORGEABLE}</p>
  </section>`;
}

function questions(tasks: TaskCard[]): Html {
  const items = tasks.flatMap(({ title, questions }) =>
    questions.map(
      ({ reason, question, goodAnswer }) =>
        html`<li>
          <strong>${question}</strong> <span class="small muted">${title}. ${reason}.</span>
          <p><em>A good answer covers:</em> ${goodAnswer}</p>
        </li>`,
    ),
  );
  return html`<section class="card">
    <h2>Follow-up questions</h2>
    ${
      items.length > 0
        ? html`<ol>
            ${items}
          </ol>`
        : html`<p>These katas list no question for this result.</p>`
    }
  </section>`;
}

function diffs({ title, diffs, noDiff }: TaskCard): Html {
  if (diffs.length === 0)
    return html`<h3>${title}</h3>
      <p class="muted">${noDiff}</p>`;
  return html`${diffs.map(
    ({ name, lines }) =>
      html`<h3>${title}: ${inert(name)}</h3>
        ${diffHtml(lines)}`,
  )}`;
}
