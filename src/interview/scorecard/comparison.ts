import type { MarkRow } from './marks.ts';
import type { Scorecard } from './scorecard.ts';

/** One line of the comparison, with a cell for each candidate. A candidate who was not set it has none. */
export interface ComparedRow {
  label: string;
  cells: (MarkRow | undefined)[];
}

interface Comparison {
  total: ComparedRow;
  /** For each task, its total and then its rules. */
  tasks: ComparedRow[][];
  skills: ComparedRow[];
  kinds: ComparedRow[];
  cautions: string[];
}

/** Lines up scorecards, in the order given. It ranks nobody. */
export function compare(cards: readonly Scorecard[]): Comparison {
  const lineUp = (rowsOf: (card: Scorecard) => MarkRow[]): ComparedRow[] =>
    [...new Set(cards.flatMap(rowsOf).map(({ label }) => label))].map((label) => ({
      label,
      cells: cards.map((card) => rowsOf(card).find((row) => row.label === label)),
    }));
  const differ = (about: (card: Scorecard) => unknown): boolean => new Set(cards.map(about)).size > 1;
  const ids = new Set(cards.flatMap(({ tasks }) => tasks.map(({ id }) => id)));
  return {
    total: lineUp(({ total }) => [total])[0]!,
    tasks: [...ids].map((id) =>
      lineUp(({ tasks }) =>
        tasks
          .filter((task) => task.id === id)
          .flatMap(({ title, total, rules }) => [{ ...total, label: title }, ...rules]),
      ),
    ),
    skills: lineUp(({ skills }) => skills),
    kinds: lineUp(({ kinds }) => kinds),
    cautions: [
      ...new Set(cards.flatMap(({ notices }) => notices)),
      ...(differ(({ tasks }) => tasks.map(({ id }) => id).join())
        ? ['The candidates had different tasks, so their totals and skills are not out of the same checks.']
        : []),
      ...(differ(({ minutes }) => minutes) ? ['The candidates were not all allowed the same time.'] : []),
      ...cards.flatMap(({ candidate, cautions }) => cautions.map((caution) => `${candidate}: ${caution}`)),
    ],
  };
}
