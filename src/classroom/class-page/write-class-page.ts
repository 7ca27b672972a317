import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import type { Results } from '../../grading/results/schema.ts';
import { type Html, trusted } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { counted } from '../../reports/wording.ts';
import type { KataLeads } from '../similarity/find-leads.ts';
import type { CodeFile } from '../sources.ts';
import { writeWhole } from '../write-whole.ts';
import { listPairs, pairPanel } from './leads.ts';
import { overview } from './overview.ts';
import { studentPanel } from './student-panel.ts';

export interface ClassPage {
  results: Results;
  /** Shown with the results' own notices. */
  cautions: string[];
  /** Absent when similar pairs were not asked for. */
  leads?: KataLeads[];
  codeOf: (submissionId: string) => Promise<CodeFile[]>;
}

const PANELS_GO_HERE = '<!-- panels -->';

/** Writes index.html, with one student's code in memory at a time. */
export function writeClassPage(file: string, content: ClassPage): Promise<void> {
  return writeWhole(file, pieces(content));
}

async function* pieces({ results, cautions, leads, codeOf }: ClassPage): AsyncGenerator<string> {
  const whole = page({
    title: `React katas: ${counted(results.submissions.length, 'student')}`,
    body: [overview(results, cautions, leads), trusted(PANELS_GO_HERE)],
    css: await readFile(new URL('class-page.css', import.meta.url), 'utf8'),
    script: await readFile(new URL('in-browser.js', import.meta.url), 'utf8'),
  });
  const [start, end] = String(whole).split(PANELS_GO_HERE);
  yield start!;
  for (const [place, submission] of results.submissions.entries()) {
    yield packed(`student-${place}`, studentPanel(submission, await codeOf(submission.id)));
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
