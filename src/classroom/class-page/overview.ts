import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { kataColumns, mostPoints, totalMark, weakSpots } from '../../reports/class-summary.ts';
import { type Content, html, type Html } from '../../reports/html/html.ts';
import { isLate } from '../../reports/status.ts';
import { counted, ruleWords } from '../../reports/wording.ts';
import type { CourseColumn } from '../scoring/course-so-far.ts';
import type { KataLeads } from '../similarity/find-leads.ts';
import { byKataSection } from './by-kata.ts';
import { leadsSection } from './leads.ts';
import { marksSection } from './marks.ts';
import { movesSection } from './moves.ts';
import { soFarSection } from './so-far.ts';

const MOST_WEAK_SPOTS = 8;

/** What the page shows before anything is opened. */
export function overview(
  results: Results,
  cautions: string[],
  leads: KataLeads[] | undefined,
  { soFar, now }: { soFar: readonly CourseColumn[]; now: Date },
): Html {
  const { seed, shard, course, notices = [] } = results;
  const date = now.toLocaleDateString('en-GB', { dateStyle: 'long' });
  const graded = course?.assignments.map(({ name }) => name).join('; ');
  return html`
    <header>
      <h1>${course?.name ?? 'React katas: class report'}</h1>
      <p class="muted">
        ${graded && `${graded}. `}Graded on ${date}. Seed
        ${seed}${shard && `. Shard ${shard.index} of ${shard.total} only`}.
      </p>
    </header>
    <main>
      ${figures(results)} ${noticesSection([...notices, ...cautions])} ${movesSection(results)}
      <div class="glance">${byKataSection(results)} ${weakSpotsSection(results)}</div>
      ${soFarSection(results, soFar)} ${leads && leadsSection(results, leads)} ${marksSection(results)}
      <noscript><p>Turn JavaScript on to open a student's failures and code.</p></noscript>
    </main>
    <dialog aria-labelledby="panel-title">
      <nav aria-label="Panel">
        <button data-step="-1">Previous</button>
        <button data-step="1">Next</button>
        <button id="close" autofocus>Close</button>
      </nav>
      <div id="panel" tabindex="0" role="region" aria-labelledby="panel-title"></div>
    </dialog>
  `;
}

function figures(results: Results): Html {
  const { submissions } = results;
  const columns = kataColumns(results);
  const handedIn = submissions.filter(({ absent, unmarked }) => !absent && !unmarked);
  const marks = handedIn.flatMap((submission) => totalMark(submission, columns) ?? []).sort((a, b) => a - b);
  const median = (marks[Math.floor((marks.length - 1) / 2)]! + marks[Math.floor(marks.length / 2)]!) / 2;
  const passedAll = handedIn.filter(({ katas }) => katas.every(({ status }) => status === 'passed'));
  const all: [string, Content][] = [
    ['Handed in', `${handedIn.length} of ${submissions.length}`],
    [columns.length === 1 ? 'Passed' : `Passed all ${counted(columns.length, 'kata')}`, passedAll.length],
    [
      results.course ? 'Median grader score' : 'Median points',
      marks.length > 0 ? `${median} of ${mostPoints(columns)}` : 'none',
    ],
    ['Late', lateWords(handedIn)],
  ];
  return html`<dl class="figures">
    ${all.map(
      ([name, value]) =>
        html`<div class="card">
          <dt class="muted">${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

/** A hand-in with no known time is not thereby on time. Canvas marks its own uploads. */
function lateWords(handedIn: readonly SubmissionResult[]): Content {
  const isFromCanvas = handedIn.some(({ canvasAttachment }) => canvasAttachment);
  const isKnown = ({ late, marks = [] }: SubmissionResult): boolean =>
    late ?? (isFromCanvas || marks.some(({ daysLate }) => daysLate !== undefined));
  const unknown = handedIn.filter((one) => !isKnown(one)).length;
  if (unknown === handedIn.length) return 'not known';
  return [
    handedIn.filter(isLate).length,
    unknown > 0 && html` <small class="muted">${unknown} not known</small>`,
  ];
}

function noticesSection(notices: readonly string[]): Content {
  if (notices.length === 0) return false;
  return html`<section class="card notices">
    <h2>Needs your attention</h2>
    <ul tabindex="0">
      ${notices.map((notice) => html`<li>${notice}</li>`)}
    </ul>
  </section>`;
}

function weakSpotsSection(results: Results): Html {
  const rows = weakSpots(results, MOST_WEAK_SPOTS).map(
    ({ kata, check, failedBy, reached }) =>
      html`<tr>
        <td>
          ${check.title}
          <small class="muted">${[kata.title, ruleWords(check)].filter(Boolean).join(', ')}</small>
        </td>
        <td class="share">
          <progress max="${reached}" value="${failedBy.length}" aria-hidden="true"></progress>
        </td>
        <td class="count">
          <button class="link" data-only="${failedBy.join(' ')}" data-why="failed “${check.title}”">
            ${failedBy.length} of ${reached}
          </button>
        </td>
      </tr>`,
  );
  const table = html`<table>
    <thead>
      <tr>
        <th>Check</th>
        <th colspan="2" class="count">Students who failed it</th>
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
  return html`<section class="card" id="teach-again">
    <h2>What to teach again</h2>
    ${rows.length > 0 ? table : html`<p class="muted">No check failed on work that was begun.</p>`}
  </section>`;
}
