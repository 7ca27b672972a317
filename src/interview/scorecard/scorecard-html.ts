import { readFileSync } from 'node:fs';
import { html, type Html } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { STEPPER_CSS } from '../../reports/replay/steppers.ts';
import { inert } from '../../text/inert.ts';
import { diffHtml } from './diff-html.ts';
import { failuresHtml } from './failures-html.ts';
import { type Column, type Tally, type MarkRow, markText, tone } from './marks.ts';
import { replayHtml } from './replay-html.ts';
import { FORGEABLE, LEGEND, type Scorecard, type TaskCard } from './scorecard.ts';
import { timelineChart } from './timeline-chart.ts';

export const CSS = readFileSync(new URL('scorecard.css', import.meta.url), 'utf8');

export function scorecardHtml(card: Scorecard): string {
  const { columns } = card;
  const body = html`<header>
      <div>
        <h1>${card.title}</h1>
        <p><strong>${card.timing}</strong></p>
        <p class="muted">${card.facts} ${card.origin}</p>
      </div>
      ${columns.map(({ key, long }) => headline(long, card.total[key]))}
    </header>
    <main>
      ${[...card.cautions, ...card.notices].map((caution) => html`<p class="caution">${caution}</p>`)}
      <div class="columns">
        <section class="card">
          <h2>By rule</h2>
          ${table(
            'Task and rule',
            columns,
            card.tasks.map((task) => ruleRows(task, columns)),
          )}
          <p class="small muted">${LEGEND}</p>
        </section>
        <div>
          <section class="card">
            <h2>By skill</h2>
            ${table(
              'Skill',
              columns,
              [card.skills, card.kinds].map(
                (rows) =>
                  html`<tbody>
                    ${rows.map((each) => row(each, columns))}
                  </tbody>`,
              ),
            )}
          </section>
          ${timeline(card)}
        </div>
      </div>
      ${questions(card.tasks)}
      <section class="card notes"><h2>Notes</h2></section>
      ${failuresHtml(card.tasks)} ${replayHtml(card.tasks)}
      <section class="card diffs">
        <h2>Diff from the starter</h2>
        ${card.tasks.map(diffs)}
      </section>
    </main>`;
  return String(page({ title: card.title, body, css: CSS + STEPPER_CSS }));
}

function headline(label: string, mark: Tally | undefined): Html {
  return html`<p class="headline"><b>${mark ? `${mark.score}/${mark.maxScore}` : 'unknown'}</b> ${label}</p>`;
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

function ruleRows({ total, problem, rules }: TaskCard, columns: Column[]): Html {
  return html`<tbody class="task">
    ${row(total, columns, problem === undefined ? [] : [problem])}
    ${rules.map((rule) => row(rule, columns, rule.failures))}
  </tbody>`;
}

function row({ label, ...marks }: MarkRow, columns: Column[], details: string[] = []): Html {
  return html`<tr>
    <th scope="row">
      <div class="label">${label}</div>
      ${details.map((detail) => html`<p class="small failed">${detail}</p>`)}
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
