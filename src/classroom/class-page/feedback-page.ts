import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { html, type Html } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { STEPPER_CSS, steppers } from '../../reports/replay/steppers.ts';
import { studentName } from '../../reports/wording.ts';
import type { CodeFile } from '../sources.ts';
import { forStudent } from './for-student.ts';
import { pageStyles } from './page-styles.ts';
import { studentPanel } from './student-panel.ts';

/** One student's or one team's own page, fit to hand out. It has no script. */
export function feedbackPage(
  submission: SubmissionResult,
  course: Results['course'],
  code: readonly CodeFile[],
): Html {
  const title = course?.name ?? 'React katas';
  const own = forStudent(submission, course);
  return page({
    title: `${title}: feedback for ${studentName(submission)}`,
    body: html`<header><h1>${title}</h1></header>
      <main class="card feedback">${studentPanel(own, code, course, steppers(own.katas))}</main>`,
    css: pageStyles() + STEPPER_CSS,
  });
}
