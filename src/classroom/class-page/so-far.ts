import type { Mark } from '../../grading/results/mark-schema.ts';
import type { Results } from '../../grading/results/schema.ts';
import { type Content, html, type Html } from '../../reports/html/html.ts';
import { counted, studentName } from '../../reports/wording.ts';
import type { CourseColumn } from '../scoring/course-so-far.ts';

const PASS_PERCENT = 60;

/** Each student across the assignments graded so far, those who are falling behind first. */
export function soFarSection({ submissions, course }: Results, columns: readonly CourseColumn[]): Content {
  if (columns.length === 0) return false;
  const students = submissions
    .map((submission, place) => ({ submission, place, ...standing(columns, place) }))
    .filter(({ submission }) => !submission.unmatched)
    .sort((a, b) => Number(Boolean(b.behind)) - Number(Boolean(a.behind)));
  const rows = students.map(
    ({ submission, place, percent, behind }) =>
      // prettier-ignore
      html`<tr><th scope="row"><button class="link" data-panel="student-${place}">${studentName(submission)}</button></th>${columns.map((column) => cell(column.marks[place], column.points))}<td>${percent !== undefined && `${percent}%`}</td><td>${behind && html`<span class="badge bad">${behind}</span>`}</td></tr>`,
  );
  const isFresh = (name: string): boolean => course?.assignments.some((one) => one.name === name) ?? false;
  return html`<section class="card" id="so-far">
    <h2>Marks so far</h2>
    <p class="muted">
      Falling behind: ${counted(students.filter(({ behind }) => behind).length, 'student')}, listed first.
      They have under ${PASS_PERCENT}% so far, or under half of their latest assignment. A blank or excused
      mark does not count.
    </p>
    <div class="scrolls">
      <table>
        <thead>
          <tr>
            <th scope="col">Student</th>
            ${columns.map(({ name, points }) => html`<th scope="col">${name}<small class="muted">of ${points}${isFresh(name) && ', this run'}</small></th>`)}
            <th scope="col">So far</th>
            <th scope="col">Falling behind</th>
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>
  </section>`;
}

function standing(columns: readonly CourseColumn[], place: number): { percent?: number; behind?: string } {
  const marked = columns.flatMap(({ points, marks }) => {
    const mark = marks[place]?.points;
    return typeof mark === 'number' ? { mark, points } : [];
  });
  const latest = marked.at(-1);
  if (!latest) return {};
  const sum = (key: 'mark' | 'points'): number => marked.reduce((total, one) => total + one[key], 0);
  const percent = Math.floor((100 * sum('mark')) / sum('points') + 1e-9);
  if (percent < PASS_PERCENT) return { percent, behind: `under ${PASS_PERCENT}%` };
  return { percent, behind: latest.mark < latest.points / 2 ? 'slipping' : undefined };
}

function cell(mark: Mark | undefined, outOf: number): Html {
  const { points, excused, blank, overridden, heldByLms, earned, daysLate } = mark ?? {};
  if (points === undefined) {
    const words = excused
      ? 'excused'
      : blank === 'not-due'
        ? 'not due'
        : blank === 'rubric-open'
          ? 'to be marked'
          : 'no mark';
    return html`<td class="none">${words}</td>`;
  }
  const cause = overridden
    ? 'set by you'
    : heldByLms
      ? 'from the LMS'
      : daysLate && `${counted(daysLate, 'day')} late`;
  const note = cause ? `${cause}${earned === undefined ? '' : `; grader: ${earned}`}` : '';
  const tone = points >= 0.9 * outOf ? 'good' : points >= outOf / 2 ? 'warn' : 'bad';
  return html`<td class="${tone}">${points}${note && html`<small>${note}</small>`}</td>`;
}
