import type { Results } from '../../grading/results/schema.ts';
import { kataColumns } from '../../reports/class-summary.ts';
import { html, type Html } from '../../reports/html/html.ts';
import { studentName } from '../../reports/wording.ts';
import type { KataLeads, Lead, LeadSide } from '../similarity/find-leads.ts';
import type { CodeFile } from '../sources.ts';
import { codeListing } from './code-listing.ts';

const CAUTION =
  'These are leads, never verdicts. Short katas converge by nature, and a lesson, a tutorial or allowed ' +
  'teamwork gives like code too. Read both, then ask the students. No mark was changed.';

interface ListedPair extends Lead {
  kata: string;
  title: string;
  names: [string, string];
}

/** Every kata's pairs in the page's order. */
export function listPairs(results: Results, leads: readonly KataLeads[]): ListedPair[] {
  const titles = new Map(kataColumns(results).map(({ id, title }) => [id, title]));
  const names = new Map(results.submissions.map((submission) => [submission.id, studentName(submission)]));
  return leads.flatMap(({ kata, pairs }) =>
    pairs.map((pair): ListedPair => ({
      ...pair,
      kata,
      title: titles.get(kata)!,
      names: [names.get(pair.left.id)!, names.get(pair.right.id)!],
    })),
  );
}

export function leadsSection(results: Results, leads: readonly KataLeads[]): Html {
  const pairs = listPairs(results, leads);
  const found = leads.reduce((sum, kata) => sum + kata.found, 0);
  const rows = pairs.map(
    (pair, place) =>
      html`<tr>
        <td><button class="link" data-panel="pair-${place}">${pair.names.join(' and ')}</button></td>
        <td>${pair.title}</td>
        <td class="count">${percent(pair)}</td>
      </tr>`,
  );
  const table = html`<div class="scrolls short">
    <table>
      <thead>
        <tr>
          <th>Students</th>
          <th>Kata</th>
          <th class="count">Alike</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
  return html`<section class="card" id="similar">
    <h2>Similar pairs</h2>
    <p class="muted">
      ${CAUTION} The starter, and code that much of the class shares, do not count.
      ${found > pairs.length && `Of ${found} pairs, each kata's likest are listed.`}
      ${results.shard && 'Only this shard was compared.'}
    </p>
    ${pairs.length > 0 ? table : html`<p>No pair stands out.</p>`}
  </section>`;
}

export function pairPanel(
  pair: ListedPair,
  leftCode: readonly CodeFile[],
  rightCode: readonly CodeFile[],
): Html {
  const side = (name: string, { matches }: LeadSide, code: readonly CodeFile[]): Html => {
    const listings = code
      .filter(({ kata }) => kata === pair.kata)
      .map((file) => codeListing(file, matches.find((match) => match.file === file.name)?.lines ?? []));
    return html`<div>
      <h3>${name}</h3>
      ${listings}
    </div>`;
  };
  return html`<h2 id="panel-title">${pair.title}: ${percent(pair)} alike</h2>
    <p class="muted">Matching lines are marked. ${CAUTION}</p>
    <div class="sides">
      ${side(pair.names[0], pair.left, leftCode)}${side(pair.names[1], pair.right, rightCode)}
    </div>`;
}

function percent({ similarity }: Lead): string {
  return `${Math.round(similarity * 100)}%`;
}
