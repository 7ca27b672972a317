import type { LineComment, Mark } from '../../grading/results/mark-schema.ts';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { html, type Html } from '../../reports/html/html.ts';
import type { Steppers } from '../../reports/replay/steppers.ts';
import { totalsSentence } from '../../reports/totals.ts';
import { isNotGraded } from '../../reports/status.ts';
import { standingWords, studentName } from '../../reports/wording.ts';
import { markWords } from '../course/mark-words.ts';
import type { CodeFile } from '../sources.ts';
import { kataSection } from './kata-section.ts';
import { placeComments } from './place-comments.ts';
import { rubricWords } from './rubric.ts';

/** One student's marks, then their checks beside their code, with the teacher's comments at their lines. */
export function studentPanel(
  submission: SubmissionResult,
  code: readonly CodeFile[],
  course?: Results['course'],
  steppers?: Steppers,
): Html {
  const { katas, marks = [] } = submission;
  const comments = marks.flatMap(({ lineComments = [] }) => lineComments);
  const { at, lost } = placeComments(
    comments,
    code.filter(({ kata }) => katas.some(({ id }) => id === kata)),
  );
  const hasTotal = !course && katas.length > 0 && !katas.some(isNotGraded);
  return html`<h2 id="panel-title">${studentName(submission)}</h2>
    <p class="muted">
      ${[...(hasTotal ? [totalsSentence(katas)] : []), ...studentFacts(submission)].join(' · ')}
    </p>
    ${marks.map((mark) => markSection(mark, course, lost))}
    ${katas.map((kata) =>
      kataSection(
        kata,
        code,
        katas.length === 1 || comments.some((one) => one.kata === kata.id),
        (file, line) =>
          at(file, line).map(({ text }) => html`<ins class="comment"><b>From your teacher</b>${text}</ins>`),
        steppers,
      ),
    )}`;
}

/** What tells a student from a namesake, and how their hand-in stands. */
export function studentFacts(submission: SubmissionResult): string[] {
  const { id, student, handedIn } = submission;
  return [
    id !== studentName(submission) && id,
    student?.email,
    student?.section,
    handedIn?.commit && `commit ${handedIn.commit.slice(0, 8)}`,
    standingWords(submission),
  ].flatMap((fact) => fact || []);
}

/** The mark, and how it was reached. */
export function markSteps(mark: Mark, course: Results['course']): Html {
  return html`<h3>${markWords(mark, course)}</h3>
    <ul>
      ${mark.steps.map((step) => html`<li>${step}</li>`)}
    </ul>`;
}

/** Where a comment was, for when its line is gone. */
export function lostLine({ kata, file, line, code }: LineComment): Html {
  return html`<small class="muted">Line ${line} of ${kata}/${file} has since changed or gone. It read:</small>
    <code>${code}</code>`;
}

function markSection(mark: Mark, course: Results['course'], lost: readonly LineComment[]): Html {
  const rubric = rubricWords(mark).map(
    ([name, points]) =>
      html`<div>
        <dt>${name}</dt>
        <dd>${points}</dd>
      </div>`,
  );
  const quote = (text: string, place?: Html): Html =>
    html`<blockquote class="comment"><b>From your teacher</b>${place}<span>${text}</span></blockquote>`;
  return html`<section class="how">
    ${markSteps(mark, course)} ${rubric.length > 0 && html`<dl class="rubric">${rubric}</dl>`}
    ${mark.comment && quote(mark.comment)}
    ${mark.lineComments?.map((one) => lost.includes(one) && quote(one.text, lostLine(one)))}
  </section>`;
}
