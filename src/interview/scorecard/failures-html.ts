import { type Content, html } from '../../reports/html/html.ts';
import { steppers } from '../../reports/replay/steppers.ts';
import type { TaskCard } from './scorecard.ts';
import { failureText } from './shorten.ts';

/** The page at each step of each check that failed at hand-in. */
export function failuresHtml(tasks: readonly TaskCard[]): Content {
  const all = steppers(tasks.map(({ atHandIn }) => atHandIn));
  const items = tasks.flatMap(({ title, atHandIn }) =>
    atHandIn.checks
      .filter((check) => all.has(check))
      .map(
        (check) =>
          html`<div>
            <h3>${title}</h3>
            <p class="small failed">${failureText(check)}</p>
            ${all.get(check)}
          </div>`,
      ),
  );
  return (
    items.length > 0 &&
    html`<section class="card">
      <h2>Failures, step by step</h2>
      <div class="failures">${items}</div>
    </section>`
  );
}
