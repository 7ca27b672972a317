import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import type { Results } from '../../grading/results/schema.ts';
import { type Html, trusted } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { counted } from '../../reports/wording.ts';
import type { CourseColumn } from '../scoring/course-so-far.ts';
import type { KataLeads } from '../similarity/find-leads.ts';
import type { CodeFile } from '../sources.ts';
import { listPairs, pairPanel } from './leads.ts';
import { overview } from './overview.ts';
import { pageStyles } from './page-styles.ts';
import { studentPanel } from './student-panel.ts';

interface ClassPage {
  results: Results;
  /** Shown with the results' own notices. */
  cautions: string[];
  /** Absent when similar pairs were not asked for. */
  leads?: KataLeads[];
  soFar: readonly CourseColumn[];
  now: Date;
  codeOf: (submissionId: string) => Promise<CodeFile[]>;
}

const PANELS_GO_HERE = '<!-- panels -->';

/** index.html, with one student's code in memory at a time. */
export async function* classPagePieces(content: ClassPage): AsyncGenerator<string> {
  const { results, cautions, leads, codeOf } = content;
  const whole = page({
    title: `${results.course?.name ?? 'React katas'}: ${counted(results.submissions.length, 'student')}`,
    body: [overview(results, cautions, leads, content), trusted(PANELS_GO_HERE)],
    css: pageStyles(),
    script: await readFile(new URL('in-browser.js', import.meta.url), 'utf8'),
  });
  const [start, end] = String(whole).split(PANELS_GO_HERE);
  yield start!;
  for (const [place, submission] of results.submissions.entries()) {
    yield packed(`student-${place}`, studentPanel(submission, await codeOf(submission.id), results.course));
  }
  for (const [place, pair] of listPairs(results, leads ?? []).entries()) {
    yield packed(`pair-${place}`, pairPanel(pair, await codeOf(pair.left.id), await codeOf(pair.right.id)));
  }
  yield end!;
}

/** Until it is opened, a panel is one compressed string, so that a large class costs the browser little. */
function packed(id: string, panel: Html): string {
  return `<script type="text/plain" id="${id}">${gzipSync(String(panel)).toString('base64')}</script>\n`;
}
