import type { LineComment, Mark } from '../../grading/results/mark-schema.ts';
import { html, type Html } from '../../reports/html/html.ts';
import { LONGEST_QUOTE } from '../../text/nearest-line.ts';
import { lostLine } from '../class-page/student-panel.ts';
import type { Edit } from './session.ts';

/** Whose mark a field belongs to. */
export type Target = Pick<Edit, 'submission' | 'assignment'>;

/** A mark's rubric points and comment, and its comments whose lines are gone. */
export function markFields(target: Target, mark: Mark, lost: readonly LineComment[]): Html {
  const rubric = mark.rubric?.map(({ name, outOf, points }) => {
    const edit: Edit = { ...target, kind: 'rubric', name, seen: points };
    return html`<div class="field points">
      <label
        ><span>${name}</span
        ><input
          data-edit="${JSON.stringify(edit)}"
          data-out-of="${outOf}"
          value="${points}"
          inputmode="decimal"
          autocomplete="off"
      /></label>
      <span class="muted" data-describes>of ${outOf}</span>
    </div>`;
  });
  const comment: Edit = { ...target, kind: 'comment', value: '', seen: mark.comment ?? '' };
  const gone = mark.lineComments
    ?.filter((one) => lost.includes(one))
    .map((one) => html`<div class="field comment">${lostLine(one)}${lineBox(target, one, one.line)}</div>`);
  return html`${rubric}
    <div class="field">${textBox('Comment', comment)}</div>
    ${gone}`;
}

/** A comment under the line where it now belongs. */
export function lineField(target: Target, comment: LineComment, line: number): Html {
  return html`<ins class="field comment">${lineBox(target, comment, line)}</ins>`;
}

/** What the page's script copies for a new comment on a line. */
export function lineTemplate(): Html {
  const empty = { kata: '', file: '', line: 1, code: '', text: '' };
  return html`<template id="new-comment" data-longest="${LONGEST_QUOTE}"
    >${lineField({ submission: '', assignment: '' }, empty, 1)}</template
  >`;
}

function lineBox(target: Target, { text, ...place }: LineComment, line: number): Html {
  return textBox(`Comment on line ${line}`, { ...target, kind: 'line', ...place, value: '', seen: text });
}

function textBox(label: string, edit: Edit): Html {
  // A parser drops the first line break in a textarea.
  // prettier-ignore
  return html`<label><span>${label}</span><textarea data-edit="${JSON.stringify(edit)}" autocomplete="off">${'\n'}${edit.seen}</textarea></label>`;
}
