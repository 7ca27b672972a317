import { readFileSync } from 'node:fs';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { type Content, html, type Html } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { nameList, studentName } from '../../reports/wording.ts';
import { kataSection } from '../class-page/kata-section.ts';
import { pageStyles } from '../class-page/page-styles.ts';
import { placeComments } from '../class-page/place-comments.ts';
import { studentFacts } from '../class-page/student-panel.ts';
import type { CodeFile } from '../sources.ts';
import { matched } from '../standing.ts';
import { lineField, lineTemplate, markFields } from './fields.ts';
import { type LiveParts, liveParts, standingBadge } from './live-parts.ts';
import { addressOf, hasPointsToGive, teammatesOf } from './students.ts';

const KEYS = html`<footer aria-label="Keys">
  <p>
    <span><kbd>Ctrl</kbd>+<kbd>Enter</kbd> next student</span>
    <span><kbd>Ctrl</kbd>+<kbd>Shift</kbd>+<kbd>Enter</kbd> previous</span>
    <span><kbd>↑</kbd> <kbd>↓</kbd> choose a line or student</span>
    <span><kbd>Enter</kbd> next field, or comment on the line</span>
  </p>
  <p>
    <span><kbd>Esc</kbd> leaves a field. Then:</span>
    <span><kbd>N</kbd> next</span> <span><kbd>P</kbd> previous</span> <span><kbd>T</kbd> next to mark</span>
    <span><kbd>C</kbd> code</span> <span><kbd>M</kbd> marks</span> <span><kbd>S</kbd> students</span>
  </p>
</footer>`;

/** One student's work, beside the fields for their marks and the list of the class. */
export function markingPage(
  results: Results,
  submission: SubmissionResult,
  code: readonly CodeFile[],
  problem: string | undefined,
): Html {
  const { id, marks = [] } = submission;
  const students = matched(results.submissions);
  const live = liveParts(results, submission, problem);
  const placings = marks.map(({ lineComments = [] }) => placeComments(lineComments, code));
  const forms = marks.map(
    (mark, at) =>
      html`<fieldset>
        <legend>${mark.assignment}</legend>
        ${markFields({ submission: id, assignment: mark.assignment }, mark, placings[at]!.lost)}
        <div class="how" id="mark-${at}">${live[`mark-${at}`]}</div>
      </fieldset>`,
  );
  const katas = submission.katas.map((kata) => {
    const section = kataSection(kata, code, true, (file, line) =>
      marks.map(({ assignment }, at) =>
        placings[at]!.at(file, line).map((one) => lineField({ submission: id, assignment }, one, line)),
      ),
    );
    const assignment = results.course?.assignments.find((one) => one.katas.includes(kata.id))?.name;
    if (assignment === undefined) return section;
    return html`<div data-target="${JSON.stringify({ submission: id, assignment })}">${section}</div>`;
  });
  return shell(
    `${studentName(submission)}: marking`,
    html`<div>
        <h1>${studentName(submission)}</h1>
        <p class="muted">${[results.course?.name ?? [], studentFacts(submission)].flat().join(' · ')}</p>
      </div>
      ${stepLinks(students, submission)}`,
    html`<p id="problem" class="notice bad" role="alert">${live.problem}</p>
      <div class="side">
        <section class="card" id="fields" aria-label="Marks">
          ${teamNote(teammatesOf(submission, results))} ${forms}
        </section>
        ${studentList(students, submission, live)}
      </div>
      <section class="card" id="work" aria-label="Checks and code">${katas}</section>
      ${lineTemplate()}`,
    KEYS,
  );
}

/** For when there is no student to show. */
export function troublePage(message: string): Html {
  return shell(
    'Marking',
    html`<h1>Marking</h1>`,
    html`<div class="notice card">
      <p role="alert">${message}</p>
      <p><a href="" autofocus>Try again</a>, or <a href="/">go to the first student to mark</a>.</p>
    </div>`,
  );
}

function shell(title: string, head: Html, main: Html, foot?: Html): Html {
  return page({
    title,
    body: html`<header>
        ${head}
        <p id="status" role="status"></p>
        <button id="finish">Finish</button>
      </header>
      <main>${main}</main>
      ${foot}`,
    css: pageStyles() + readFileSync(new URL('marking.css', import.meta.url), 'utf8'),
    script: readFileSync(new URL('in-browser.js', import.meta.url), 'utf8'),
    isServed: true,
  });
}

function stepLinks(students: readonly SubmissionResult[], submission: SubmissionResult): Html {
  const at = students.indexOf(submission);
  const toMark = [...students.slice(at + 1), ...students.slice(0, at)].find(hasPointsToGive);
  const link = (id: string, words: string, to: SubmissionResult | undefined, why: string): Html =>
    to
      ? html`<a id="${id}" href="${addressOf(to)}">${words}</a>`
      : html`<a id="${id}" role="link" aria-disabled="true" title="${why}">${words}</a>`;
  return html`<nav aria-label="Go to">
    ${link('previous', 'Previous', students[at - 1], 'This is the first student.')}
    ${link('next', 'Next', students[at + 1], 'This is the last student.')}
    ${link('to-mark', 'Next to mark', toMark, 'Nobody else has points to give.')}
  </nav>`;
}

function teamNote(teammates: SubmissionResult[] | undefined): Content {
  if (!teammates) return false;
  return html`<p class="notice warn">
    This is a team's work${teammates.length > 0 && `, shared with ${nameList(teammates)}`}. What you give here
    is for this student alone.
  </p>`;
}

/** One Tab stop, whatever the size of the class. */
function studentList(students: readonly SubmissionResult[], shown: SubmissionResult, live: LiveParts): Html {
  const rows = students.map((one) =>
    one === shown
      ? html`<a href="${addressOf(one)}" aria-current="page"
          >${studentName(one)} <span id="standing">${live.standing}</span></a
        >`
      : html`<a href="${addressOf(one)}" tabindex="-1">${studentName(one)} ${standingBadge(one)}</a>`,
  );
  return html`<nav class="card" id="students" aria-label="Students">
    <h2>Students <small id="progress" class="muted">${live.progress}</small></h2>
    <div>${rows}</div>
  </nav>`;
}
