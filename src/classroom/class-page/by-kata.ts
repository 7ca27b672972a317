import type { Results } from '../../grading/results/schema.ts';
import { kataColumns, resultFor } from '../../reports/class-summary.ts';
import { html, type Html } from '../../reports/html/html.ts';
import { isNotGraded } from '../../reports/status.ts';
import { tone } from './marks.ts';

const BANDS = [
  ['good', 'passed'],
  ['warn', 'partly right'],
  ['bad', 'stuck'],
  ['none', 'not started'],
] as const;

/** A bar per kata: how far the class has come. Work that could not be graded is left out. */
export function byKataSection(results: Results): Html {
  const rows = kataColumns(results).map((column) => {
    const tones = results.submissions
      .map((one) => resultFor(one, column))
      .filter((kata) => !(kata && isNotGraded(kata)))
      .map((kata) => (kata ? tone(kata) : 'none'));
    const bands = BANDS.map(([name, words]) => ({
      name,
      words,
      count: tones.filter((one) => one === name).length,
    }));
    const label = bands.map(({ count, words }) => `${count} ${words}`).join(', ');
    const parts = bands.map(
      ({ name, count }) =>
        count > 0 && html`<span class="${name}" style="flex-grow: ${count}">${count}</span>`,
    );
    return html`<tr>
      <th scope="row">${column.title}</th>
      <td><div class="bar" role="img" aria-label="${label}">${parts}</div></td>
    </tr>`;
  });
  return html`<section class="card" id="by-kata">
    <h2>The class by kata</h2>
    <p class="legend">${BANDS.map(([name, words]) => html`<span class="${name}">${words}</span>`)}</p>
    <table>
      ${rows}
    </table>
  </section>`;
}
