import type { Results } from '../../grading/results/schema.ts';
import { type Content, html } from '../../reports/html/html.ts';
import { causeWords, gradeWords } from '../course/move-words.ts';

/** Whose mark changed since the last run, from what and why. */
export function movesSection({ moves = [] }: Results): Content {
  if (moves.length === 0) return false;
  const rows = moves.map(
    (move) =>
      html`<tr>
        <th scope="row">${move.student}</th>
        <td>${move.assignment}</td>
        <td class="count">${gradeWords(move.from)}</td>
        <td class="count">${gradeWords(move.to)}</td>
        <td>${causeWords(move)}</td>
      </tr>`,
  );
  return html`<section class="card" id="moves">
    <h2 id="moves-title">Marks that moved</h2>
    <div class="scrolls short" tabindex="0" role="region" aria-labelledby="moves-title">
      <table>
        <thead>
          <tr>
            <th scope="col">Student</th>
            <th scope="col">Assignment</th>
            <th scope="col" class="count">From</th>
            <th scope="col" class="count">To</th>
            <th scope="col">Why</th>
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>
  </section>`;
}
