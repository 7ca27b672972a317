import { type Content, html, type Html } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { counted } from '../../reports/wording.ts';
import { reviewBodies } from '../pull-request/review-comparison.ts';
import { compare, type ComparedCell, type ComparedRow } from './comparison.ts';
import { markText, tone } from './marks.ts';
import { CSS } from './scorecard-html.ts';
import { LEGEND, type Scorecard } from './scorecard.ts';

/** The candidates side by side. `folder` is where each one's own scorecard is, beside this page. */
export function comparisonHtml(
  candidates: readonly { card: Scorecard; folder: string }[],
  seed: number,
): string {
  const cards = candidates.map(({ card }) => card);
  const { overall, tasks, skills, cautions } = compare(cards);
  const names = candidates.map(
    ({ card, folder }) =>
      html`<th scope="col"><a href="${encodeURIComponent(folder)}/scorecard.html">${card.candidate}</a></th>`,
  );
  const section = (title: string, heading: string, bodies: Html[]): Content =>
    bodies.length > 0 &&
    html`<section class="card comparison">
      <h2>${title}</h2>
      <table>
        <thead>
          <tr>
            <th>${heading}</th>
            ${names}
          </tr>
        </thead>
        ${bodies}
      </table>
    </section>`;
  // With no time limit for anyone, and none lost, there is no deadline to lead with.
  const isTimed = cards.some(({ minutes }) => minutes !== undefined);
  const row = ({ label, cells }: ComparedRow): Html =>
    html`<tr>
      <th scope="row">${label}</th>
      ${cells.map((marks, at) => cell(marks, isTimed && !cards[at]!.isLive))}
    </tr>`;
  const facts = (label: string, of: (card: Scorecard) => string, otherwise = ''): Content =>
    cards.some(of) &&
    html`<tr>
      <th scope="row">${label}</th>
      ${cards.map((card) => html`<td class="small">${of(card) || otherwise}</td>`)}
    </tr>`;
  const top = html`<tbody class="${overall.length > 0 && 'task'}">
    ${overall.map(row)} ${facts('Time allowed', allowedText)} ${facts('Time taken', ({ timing }) => timing)}
    ${facts('Leads', ({ leads }) => leads.map(({ short }) => short).join(' '), 'None.')}
    ${facts('AI assistants', ({ policy }) => policy, 'No policy was stated.')}
    ${facts('Notes and tests', ({ papers }) => papers.about)}
    ${facts('Tasks and minutes', ({ origin }) => origin || "The hand-in's own claim.")}
  </tbody>`;
  const allowed = new Set(cards.map(allowedText));
  const lead = isTimed
    ? `Marks at the deadline${allowed.size === 1 ? `, after ${[...allowed].join()}` : ''}. Later work is in small print.`
    : 'Marks at hand-in.';
  const title = `${cards.length} candidates compared`;
  const body = html`<h1>${title}</h1>
    <p><strong>${lead}</strong></p>
    <p class="muted">All were graded with seed ${seed}. ${LEGEND}</p>
    <main>
      ${cautions.map((caution) => html`<p class="caution">${caution}</p>`)}
      ${section('Overall', 'Checks', [top])}
      ${section('Review', 'Pull request and fault', reviewBodies(cards.map(({ reviews }) => reviews)))}
      ${section(
        'By skill',
        'Skill',
        skills.length > 0
          ? [
              html`<tbody>
                ${skills.map(row)}
              </tbody>`,
            ]
          : [],
      )}
      ${section(
        'By rule',
        'Task and rule',
        tasks.map(
          (rows) =>
            html`<tbody class="task">
              ${rows.map(row)}
            </tbody>`,
        ),
      )}
      <p class="small muted forgeable">
        Times and the files at the deadline come from each candidate's own record, which can be forged.
      </p>
      <section class="card notes"><h2>Notes</h2></section>
    </main>`;
  return String(page({ title, body, css: CSS }));
}

function allowedText({ minutes, isLive }: Scorecard): string {
  return minutes === undefined ? (isLive ? 'no limit (live)' : 'not known') : counted(minutes, 'minute');
}

/** Later marks have no tick and no colour, so that work done late never stands out over work done in time. */
function cell(marks: ComparedCell | undefined, isTimed: boolean): Html {
  if (!marks) return html`<td class="muted">not set</td>`;
  const { atDeadline, atLeast, atHandIn, about } = marks;
  const main = isTimed ? atDeadline : atHandIn;
  const later = atHandIn.maxScore > 0 ? `${atHandIn.score}/${atHandIn.maxScore}` : atHandIn.status;
  const small = [
    isTimed && atLeast && atLeast.maxScore > 0 && `${atLeast.score}/${atLeast.maxScore} recorded in time`,
    markText(main) !== markText(atHandIn) && `${later} ${main ? 'after the deadline' : 'at hand-in'}`,
    about,
  ];
  return html`<td>
    <span class="${tone(main)}">${markText(main)}</span>
    ${small.map((words) => words && html`<p class="small muted">${words}</p>`)}
  </td>`;
}
