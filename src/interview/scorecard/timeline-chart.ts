import { html, type Html } from '../../reports/html/html.ts';
import { durationText } from '../clock.ts';
import type { Scorecard } from './scorecard.ts';
import type { TaskTimeline } from './task-timeline.ts';

type Timeline = NonNullable<Scorecard['timeline']>;

const [WIDTH, HEIGHT, MARGIN] = [300, 44, 4];
const AXIS = HEIGHT - 13;

/** One task's basic checks passing over time, a dot for each save. Every task's chart has the same time scale. */
export function timelineChart(
  { points, total, story }: TaskTimeline,
  { deadline, handedIn, tasks }: Timeline,
): Html {
  const end = Math.max(
    1000,
    deadline ?? 0,
    handedIn ?? 0,
    ...tasks.map((task) => task.points.at(-1)?.elapsed ?? 0),
  );
  const x = (elapsed: number): number => Math.round(MARGIN + (elapsed / end) * (WIDTH - 2 * MARGIN));
  const y = (passed: number): number => Math.round(AXIS - (passed / Math.max(total, 1)) * (AXIS - MARGIN));
  // Saves that fall on one spot are drawn once, which bounds the drawing whatever the record holds.
  const dots = [
    ...new Map(
      points.map(({ elapsed, passed }) => [`${x(elapsed)} ${y(passed)}`, { cx: x(elapsed), cy: y(passed) }]),
    ).values(),
  ];
  const line = dots.map(({ cx, cy }, index) => (index === 0 ? `M${cx} ${cy}` : `H${cx}V${cy}`)).join('');
  const due = deadline === undefined ? undefined : x(deadline);
  // prettier-ignore
  return html`<svg class="chart" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${story}">
    ${due !== undefined && html`<rect class="late" x="${due}" y="0" width="${x(end) - due}" height="${AXIS}" /><path class="due" d="M${due} 0V${AXIS + 3}" />`}
    <path class="axis" d="M${MARGIN} ${AXIS}H${x(end)}M${MARGIN} ${MARGIN}H${x(end)}" />
    ${dots.length > 0 && html`<path class="steps" d="${line}H${Math.max(x(handedIn ?? 0), dots.at(-1)!.cx)}" />`}
    ${dots.map(({ cx, cy }) => html`<circle cx="${cx}" cy="${cy}" r="1.8" />`)}
    ${(due === undefined || due > WIDTH / 3) && html`<text x="${MARGIN}" y="${HEIGHT - 1}">start</text>`}
    <text x="${due ?? x(end)}" y="${HEIGHT - 1}" text-anchor="${due !== undefined && due <= WIDTH / 3 ? 'start' : 'end'}">${due !== undefined && 'deadline '}${durationText(deadline ?? end)}</text>
  </svg>`;
}
