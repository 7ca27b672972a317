import { html, type Html } from '../../reports/html/html.ts';
import { inert } from '../../text/inert.ts';
import { JUDGE_THE_WORDS, outcomeSentence, type ReviewCard } from './review-card.ts';
import { faultWords } from './review-words.ts';

/** A table's bodies: for each pull request, what every candidate pointed at. `candidates` has each one's reviews. */
export function reviewBodies(candidates: readonly (readonly ReviewCard[])[]): Html[] {
  const kinds = new Map(candidates.flat().map((card) => [card.id, card]));
  return Array.from(kinds.values(), ({ id, title, faults }) => {
    const cards = candidates.map((own) => own.find((card) => card.id === id));
    const row = (label: string, cell: (card: ReviewCard) => string): Html =>
      html`<tr>
        <th scope="row">${label}</th>
        ${cards.map((card) => html`<td class="small">${card ? inert(cell(card)) : 'not set'}</td>`)}
      </tr>`;
    return html`<tbody class="task">
      ${row(title, outcomeSentence)}
      ${faults.map((fault, index) =>
        row(`${fault.title} (${fault.severity})`, (card) => faultWords(card.faults[index]!)),
      )}
      ${row('Their verdict', ({ verdict }) => verdict || 'None')}
      <tr>
        <td class="small muted" colspan="${cards.length + 1}">${JUDGE_THE_WORDS}</td>
      </tr>
    </tbody>`;
  });
}
