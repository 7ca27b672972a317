import { type Content, html, type Html } from '../../reports/html/html.ts';
import { CHECK_MARKS } from '../../reports/wording.ts';
import { inert } from '../../text/inert.ts';
import { diffHtml } from './diff-html.ts';
import { markText, tone } from './marks.ts';
import type { ReplayStep } from './replay-card.ts';
import type { TaskCard } from './scorecard.ts';

/** Each task's saves as a group of radio buttons, so that the arrow keys step through them with no script. */
export function replayHtml(tasks: readonly TaskCard[]): Content {
  const groups = tasks.flatMap(({ title, replay }, task) =>
    !replay
      ? []
      : html`<h3>${title}</h3>
          <p class="small muted">${replay.about}</p>
          <div class="saves" role="radiogroup" aria-label="The saves of ${title}">
            ${replay.steps.map((step, index) => stepHtml(step, `task-${task}`, index === 0))}
          </div>`,
  );
  return (
    groups.length > 0 &&
    html`<section class="card replay">
      <h2>Save by save</h2>
      <p class="small muted">
        Pick a save, then step with the arrow keys. Each was graded again with every check. Bold checks
        changed with it.
      </p>
      ${groups}
    </section>`
  );
}

function stepHtml(
  { number, heading, mark, problem, checks, since, diffs }: ReplayStep,
  group: string,
  isFirst: boolean,
): Html {
  const id = `${group}-save-${number}`;
  const checkItems = checks.map(
    ({ status, text, isNew }) =>
      html`<li class="${status} ${isNew && 'new'}">${CHECK_MARKS[status]} ${text}</li>`,
  );
  const changes = diffs.map(
    ({ name, lines }) =>
      html`<p class="small muted">${inert(name)}, since ${since}</p>
        ${diffHtml(lines)}`,
  );
  return html`<input
      type="radio"
      name="${group}"
      id="${id}"
      aria-label="${heading}"
      ${isFirst && 'checked'}
    />
    <label for="${id}" class="${tone(mark)}" title="${heading}">${number}</label>
    <div class="save">
      <div>
        <p><strong>${heading}</strong> <span class="${tone(mark)}">${markText(mark)}</span></p>
        ${problem && html`<p class="small failed">${problem}</p>`}
        <ul class="small">
          ${checkItems}
        </ul>
      </div>
      <div>
        ${changes.length > 0 ? changes : mark && html`<p class="muted">No code changed since ${since}.</p>`}
      </div>
    </div>`;
}
