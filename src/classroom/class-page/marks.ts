import type { KataResult, Results, SubmissionResult } from '../../grading/results/schema.ts';
import {
  type KataColumn,
  kataColumns,
  mostPoints,
  resultFor,
  totalMark,
} from '../../reports/class-summary.ts';
import { html, type Html } from '../../reports/html/html.ts';
import { isNotStarted, hasNoAttempt } from '../../reports/status.ts';
import { standingWords, statusWords, studentName } from '../../reports/wording.ts';

/** The class by kata. Only names are Tab stops: a thousand rows of linked cells would trap the keyboard. */
export function marksSection(results: Results): Html {
  const columns = kataColumns(results);
  const heads = columns.map(({ title, maxScore }) => head(title, `of ${maxScore}`));
  return html`<section class="card" id="marks">
    <h2>${results.course ? "The grader's scores" : 'Students'}</h2>
    <p class="tools">
      <label>Find <input type="search" id="find" placeholder="name or id" /></label>
      <span id="showing" role="status" class="muted"></span>
      <button id="show-all" hidden>Show everyone</button>
    </p>
    <div class="scrolls">
      <table style="--katas: ${columns.length}">
        <thead>
          <tr>
            ${head('Student', '')}${head('Total', `of ${mostPoints(columns)}`)}${heads}
          </tr>
        </thead>
        <tbody>
          ${results.submissions.map((submission, place) => row(submission, place, columns))}
        </tbody>
      </table>
    </div>
  </section>`;
}

/** The colour that a kata's result is shown in. */
export function tone(kata: KataResult): 'good' | 'warn' | 'bad' | 'none' {
  if (kata.status === 'passed') return 'good';
  if (kata.unread || kata.missingPackages || hasNoAttempt(kata)) return 'none';
  return kata.status === 'failed' && kata.score > 0 ? 'warn' : 'bad';
}

function head(title: string, detail: string): Html {
  return html`<th scope="col"><button data-sort>${title}</button><small class="muted">${detail}</small></th>`;
}

function row(submission: SubmissionResult, place: number, columns: readonly KataColumn[]): Html {
  const { id, student } = submission;
  const standing = standingWords(submission);
  const total = totalMark(submission, columns);
  const findBy = [id, student?.name, student?.email, student?.username, student?.idNumber, student?.section];
  // prettier-ignore
  return html`<tr data-place="${place}" data-find="${findBy.join(' ')}"><th scope="row"><button class="link" data-panel="student-${place}">${studentName(submission)}</button>${standing && html` <small class="muted">${standing}</small>`}</th><td data-points="${total ?? -1}">${total ?? 'no mark'}</td>${columns.map((column) => cell(resultFor(submission, column)))}</tr>`;
}

function cell(kata: KataResult | undefined): Html {
  if (!kata) return html`<td></td>`;
  const graded = kata.status === 'passed' || (kata.status === 'failed' && !isNotStarted(kata));
  const points = `${kata.status === 'passed' ? '✓ ' : ''}${kata.score}/${kata.maxScore}`;
  const words =
    kata.score > 0 && kata.status !== 'error' ? `${points}, ${statusWords(kata)}` : statusWords(kata);
  // prettier-ignore
  return html`<td class="${tone(kata)}${!graded && ' words'}" data-kata="${kata.id}" data-points="${kata.score}">${graded ? points : words}</td>`;
}
