import type { Mark } from '../../grading/results/mark-schema.ts';
import type { CheckResult, KataResult, Results, SubmissionResult } from '../../grading/results/schema.ts';
import { checkPartsOnce, type Part, PART_LABELS, remarkParts, stopParts } from '../../reports/explanation.ts';
import { type Content, html, type Html } from '../../reports/html/html.ts';
import { totalsSentence } from '../../reports/totals.ts';
import {
  CHECK_MARKS,
  isUnmarked,
  isUnstarted,
  ruleWords,
  standingWords,
  statusWords,
  studentName,
} from '../../reports/wording.ts';
import { markWords } from '../course/mark-words.ts';
import type { CodeFile } from '../sources.ts';
import { codeListing } from './code-listing.ts';
import { tone } from './marks.ts';

/** One student's checks beside their code. Katas that need a look start open. */
export function studentPanel(
  submission: SubmissionResult,
  code: readonly CodeFile[],
  course?: Results['course'],
): Html {
  const { id, student, katas, marks = [], handedIn } = submission;
  const name = studentName(submission);
  const facts = [
    id !== name && id,
    student?.email,
    student?.section,
    handedIn?.commit && `commit ${handedIn.commit.slice(0, 8)}`,
    standingWords(submission),
  ].filter(Boolean);
  return html`<h2 id="panel-title">${name}</h2>
    <p class="muted">
      ${[...(katas.some(isUnmarked) || course ? [] : [totalsSentence(katas)]), ...facts].join(' · ')}
    </p>
    ${marks.map((mark) => markSection(mark, course))}
    ${katas.map((kata) =>
      kataSection(
        kata,
        code.filter((file) => file.kata === kata.id),
        katas.length === 1,
      ),
    )}`;
}

function markSection(mark: Mark, course: Results['course']): Html {
  return html`<section class="how">
    <h3>${markWords(mark, course)}</h3>
    <ul>
      ${mark.steps.map((step) => html`<li>${step}</li>`)}
    </ul>
    ${mark.comment && html`<blockquote><b>From your teacher</b><span>${mark.comment}</span></blockquote>`}
  </section>`;
}

function kataSection(kata: KataResult, files: readonly CodeFile[], alone: boolean): Html {
  const anyRan = kata.checks.some(({ status }) => status !== 'skipped');
  const open = alone || kata.unread || tone(kata) === 'warn' || tone(kata) === 'bad';
  const places = [kata.location, ...kata.checks.map(({ failure }) => failure?.location)];
  const listings = files.map((file) =>
    codeListing(
      file,
      places.flatMap((place) => (place?.file === file.name ? place.line : [])),
    ),
  );
  const noCode = isUnstarted(kata) ? 'The code is still the starter.' : 'There is no code to show.';
  return html`<details data-kata="${kata.id}" ${open && 'open'}>
    <summary>
      ${kata.title} <span class="badge ${tone(kata)}">${statusWords(kata)}</span>
      <span class="muted">${!isUnmarked(kata) && `${kata.score}/${kata.maxScore}`}</span>
    </summary>
    <div class="sides">
      <div>
        ${explanation(stopParts(kata))}
        ${
          anyRan &&
          html`<ul class="checks">
            ${kata.checks.map((check) => checkItem(check, kata))}
          </ul>`
        }
        ${explanation(remarkParts(kata))}
      </div>
      <div>${listings.length > 0 ? listings : html`<p class="muted">${noCode}</p>`}</div>
    </div>
  </details>`;
}

function checkItem(check: CheckResult, kata: KataResult): Html {
  const points = `${check.status === 'passed' ? check.points : 0}/${check.points}`;
  return html`<li class="${check.status}">
    <span class="mark" role="img" aria-label="${check.status}">${CHECK_MARKS[check.status]}</span>
    ${check.title} <small class="muted">${[ruleWords(check), points].filter(Boolean).join(', ')}</small>
    ${explanation(checkPartsOnce(check, kata))}
  </li>`;
}

function explanation(parts: readonly Part[]): Content {
  return parts.map(({ kind, text }) => {
    const label = PART_LABELS[kind] && html`<b>${PART_LABELS[kind]}</b>`;
    return html`<div class="part ${kind}">${label}<span>${text}</span></div>`;
  });
}
