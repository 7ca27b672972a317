import { type Content, html } from '../../reports/html/html.ts';
import { steppers } from '../../reports/replay/steppers.ts';
import type { TaskCard } from './scorecard.ts';
import { failureText } from './shorten.ts';

/** The page at each step of each check that failed at hand-in, and of each that was mended after the deadline. */
export function failuresHtml(tasks: readonly TaskCard[]): Content {
  const parts = tasks.flatMap(({ title, atHandIn, mended }) => [
    { title, result: atHandIn },
    { title: `${title}, at the deadline (mended later)`, result: { ...atHandIn, checks: mended } },
  ]);
  const all = steppers(parts.map(({ result }) => result));
  const items = parts.flatMap(({ title, result }) =>
    result.checks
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
    html`<section class="card" id="failures">
      <h2>Failures, step by step</h2>
      <div class="failures">${items}</div>
    </section>`
  );
}
