import { html, type Html } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { compare, type ComparedRow } from './comparison.ts';
import { type MarkRow, markText, tone } from './marks.ts';
import { CSS } from './scorecard-html.ts';
import { LEGEND, type Scorecard } from './scorecard.ts';

/** The candidates side by side. `folder` is where each one's own scorecard is, beside this page. */
export function comparisonHtml(
  candidates: readonly { card: Scorecard; folder: string }[],
  seed: number,
): string {
  const cards = candidates.map(({ card }) => card);
  const { total, tasks, skills, kinds, cautions } = compare(cards);
  const names = candidates.map(
    ({ card, folder }) =>
      html`<th scope="col"><a href="${encodeURIComponent(folder)}/scorecard.html">${card.candidate}</a></th>`,
  );
  const section = (title: string, heading: string, bodies: Html[]): Html =>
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
  const overall = html`<tbody class="task">
    ${[total, ...kinds].map(row)}
    <tr>
      <th scope="row">Time</th>
      ${cards.map(({ timing }) => html`<td class="small">${timing}</td>`)}
    </tr>
    <tr>
      <th scope="row">Tasks and minutes</th>
      ${cards.map(({ origin }) => html`<td class="small">${origin || "The hand-in's own claim."}</td>`)}
    </tr>
  </tbody>`;
  const title = `${cards.length} candidates compared`;
  const body = html`<h1>${title}</h1>
    <p class="muted">
      Marks at hand-in, all with seed ${seed}. The mark at the deadline is given where it differs. ${LEGEND}
    </p>
    <main>
      ${cautions.map((caution) => html`<p class="caution">${caution}</p>`)}
      ${section('Overall', 'Checks', [overall])}
      ${section('By skill', 'Skill', [
        html`<tbody>
          ${skills.map(row)}
        </tbody>`,
      ])}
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

function row({ label, cells }: ComparedRow): Html {
  return html`<tr>
    <th scope="row">${label}</th>
    ${cells.map(cell)}
  </tr>`;
}

function cell(marks: MarkRow | undefined): Html {
  if (!marks) return html`<td class="muted">not set</td>`;
  const [then, now] = [markText(marks.atDeadline), markText(marks.atHandIn)];
  return html`<td>
    <span class="${tone(marks.atHandIn)}">${now}</span>
    ${marks.atDeadline && then !== now && html`<p class="small muted">deadline ${then}</p>`}
  </td>`;
}
