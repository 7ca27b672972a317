import { readFileSync } from 'node:fs';
import { html, type Html } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { inert } from '../../text/inert.ts';
import { type Mark, type MarkRow, markText } from './marks.ts';
import { FORGEABLE, LEGEND, type Scorecard, type TaskCard } from './scorecard.ts';
import { timelineChart } from './timeline-chart.ts';

const CSS = readFileSync(new URL('scorecard.css', import.meta.url), 'utf8');
const LINE_KINDS: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'muted' };

export function scorecardHtml(card: Scorecard): string {
  const body = html`<header>
      <div>
        <h1>${card.title}</h1>
        <p><strong>${card.timing}</strong></p>
        <p class="muted">${card.facts}</p>
      </div>
      ${headline('At the deadline', card.total.atDeadline)} ${headline('At hand-in', card.total.atHandIn)}
    </header>
    <main>
      ${card.cautions.map((caution) => html`<p class="caution">${caution}</p>`)}
      <div class="columns">
        <section class="card">
          <h2>By rule</h2>
          ${table('Task and rule', card.tasks.map(ruleRows))}
          <p class="small muted">${LEGEND}</p>
        </section>
        <div>
          <section class="card">
            <h2>By skill</h2>
            ${table(
              'Skill',
              [card.skills, card.kinds].map(
                (rows) =>
                  html`<tbody>
                    ${rows.map((each) => row(each))}
                  </tbody>`,
              ),
            )}
          </section>
          ${timeline(card)}
        </div>
      </div>
      ${questions(card.tasks)}
      <section class="card diffs">
        <h2>Diff from the starter</h2>
        ${card.tasks.map(diffs)}
      </section>
    </main>`;
  return String(page({ title: card.title, body, css: CSS }));
}

function headline(label: string, mark: Mark | undefined): Html {
  return html`<p class="headline"><b>${mark ? `${mark.score}/${mark.maxScore}` : 'unknown'}</b> ${label}</p>`;
}

function table(heading: string, bodies: Html[]): Html {
  return html`<table>
    <thead>
      <tr>
        <th>${heading}</th>
        <th>Deadline</th>
        <th>Hand-in</th>
      </tr>
    </thead>
    ${bodies}
  </table>`;
}

function ruleRows({ total, problem, rules }: TaskCard): Html {
  return html`<tbody class="task">
    ${row(total, problem === undefined ? [] : [problem])} ${rules.map((rule) => row(rule, rule.failures))}
  </tbody>`;
}

function row({ label, atDeadline, atHandIn }: MarkRow, details: string[] = []): Html {
  return html`<tr>
    <th scope="row">${label} ${details.map((detail) => html`<p class="small failed">${detail}</p>`)}</th>
    ${[atDeadline, atHandIn].map((mark) => html`<td class="${tone(mark)}">${markText(mark)}</td>`)}
  </tr>`;
}

/** Red is kept for no points at all, so that 17 of 18 does not read as a failure. */
function tone(mark: Mark | undefined): string {
  if (!mark) return 'muted';
  return mark.status !== 'passed' && mark.score > 0 ? 'partly' : mark.status;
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
  // `inert` spells out the direction marks that could make code read as something else.
  const line = (text: string): Html =>
    html`<span class="${LINE_KINDS[text.charAt(0)] ?? ''}">${inert(text)}</span>`;
  return html`${diffs.map(
    ({ name, lines }) =>
      html`<h3>${title}: ${inert(name)}</h3>
        <pre>${lines.map(line)}</pre>`,
  )}`;
}
