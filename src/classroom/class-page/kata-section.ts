import type { CheckResult, KataResult } from '../../grading/results/schema.ts';
import {
  checkPartsOnce,
  type ExplanationPart,
  PART_LABELS,
  remarkParts,
  stopParts,
} from '../../reports/explanation.ts';
import { type Content, html, type Html } from '../../reports/html/html.ts';
import { judgeWords } from '../../reports/judging.ts';
import type { Steppers } from '../../reports/replay/steppers.ts';
import { isNotGraded, isNotStarted } from '../../reports/status.ts';
import { CHECK_MARKS, ruleWords, statusWords } from '../../reports/wording.ts';
import type { CodeFile } from '../sources.ts';
import { codeListing, type UnderLine } from './code-listing.ts';
import { tone } from './marks.ts';

/** A kata's checks beside its code. It starts open if it needs a look, or if `isWanted`. */
export function kataSection(
  kata: KataResult,
  code: readonly CodeFile[],
  isWanted: boolean,
  under: UnderLine,
  steppers?: Steppers,
): Html {
  const files = code.filter((file) => file.kata === kata.id);
  const anyRan = kata.checks.some(({ status }) => status !== 'skipped');
  const open = isWanted || isNotGraded(kata) || tone(kata) === 'warn' || tone(kata) === 'bad';
  const places = [kata.location, ...kata.checks.map(({ failure }) => failure?.location)];
  const listings = files.map((file) =>
    codeListing(
      file,
      places.flatMap((place) => (place?.file === file.name ? place.line : [])),
      under,
    ),
  );
  const noCode = isNotStarted(kata) ? 'The code is still the starter.' : 'There is no code to show.';
  return html`<details data-kata="${kata.id}" ${open && 'open'}>
    <summary>
      ${kata.title} <span class="badge ${tone(kata)}">${statusWords(kata)}</span>
      <span class="muted">${!isNotGraded(kata) && `${kata.score}/${kata.maxScore}`}</span>
      <small class="muted judge">${judgeWords(kata)}</small>
    </summary>
    <div class="sides">
      <div>
        ${explanation(stopParts(kata))}
        ${
          anyRan &&
          html`<ul class="checks">
            ${kata.checks.map((check) => checkItem(check, kata, steppers?.get(check)))}
          </ul>`
        }
        ${explanation(remarkParts(kata))}
      </div>
      <div>${listings.length > 0 ? listings : html`<p class="muted">${noCode}</p>`}</div>
    </div>
  </details>`;
}

function checkItem(check: CheckResult, kata: KataResult, stepper: Content): Html {
  const points = `${check.status === 'passed' ? check.points : 0}/${check.points}`;
  return html`<li class="${check.status}">
    <span class="mark" role="img" aria-label="${check.status}">${CHECK_MARKS[check.status]}</span>
    ${check.title} <small class="muted">${[ruleWords(check), points].filter(Boolean).join(', ')}</small>
    ${explanation(checkPartsOnce(check, kata))} ${stepper}
  </li>`;
}

function explanation(parts: readonly ExplanationPart[]): Content {
  return parts.map(({ kind, text }) => {
    const label = PART_LABELS[kind] && html`<b>${PART_LABELS[kind]}</b>`;
    return html`<div class="part ${kind}">${label}<span>${text}</span></div>`;
  });
}
