import type { MarkRow } from './marks.ts';
import type { Scorecard, TaskCard } from './scorecard.ts';

/** `about` says what the row stands for in this candidate's pack. */
export type ComparedCell = MarkRow & { about?: string };

/** One line of the comparison, with a cell for each candidate. A candidate who was not set it has none. */
export interface ComparedRow {
  label: string;
  cells: (ComparedCell | undefined)[];
}

interface Comparison {
  /** The total and the kinds of checks. It is empty where no task has points. */
  overall: ComparedRow[];
  /** For each task, its total and then its rules. */
  tasks: ComparedRow[][];
  skills: ComparedRow[];
  cautions: string[];
}

/** Lines up scorecards, in the order given. It ranks nobody. */
export function compare(cards: readonly Scorecard[]): Comparison {
  const lineUp = (rowsOf: (card: Scorecard) => ComparedCell[]): ComparedRow[] =>
    [...new Set(cards.flatMap(rowsOf).map(({ label }) => label))].map((label) => ({
      label,
      cells: cards.map((card) => rowsOf(card).find((row) => row.label === label)),
    }));
  const differ = (about: (card: Scorecard) => unknown): boolean => new Set(cards.map(about)).size > 1;
  const ids = new Set(cards.flatMap(({ tasks }) => tasks.map(({ id }) => id)));
  const bugsOf = ({ tasks }: Scorecard): string =>
    tasks.flatMap(({ rules }) => rules.flatMap(({ planted }) => planted?.title ?? [])).join();
  return {
    overall: lineUp(({ tasks, total, kinds }) => (tasks.length > 0 ? [total, ...kinds] : [])),
    tasks: [...ids].map((id) =>
      lineUp(({ tasks }) => tasks.filter((task) => task.id === id).flatMap(taskRows)),
    ),
    skills: lineUp(({ skills }) => skills),
    cautions: [
      ...new Set(cards.flatMap(({ notices }) => notices)),
      ...(differ(({ tasks, reviews }) => [...tasks, ...reviews].map(({ id }) => id).join())
        ? ['The candidates had different tasks, so their totals and skills are not out of the same checks.']
        : differ(bugsOf)
          ? ['The packs drew different bugs, so a skill is not out of the same points for everyone.']
          : []),
      ...(differ(({ minutes }) => minutes) ? ['The candidates were not all allowed the same time.'] : []),
      ...cards.flatMap(({ candidate, cautions }) => cautions.map((caution) => `${candidate}: ${caution}`)),
    ],
  };
}

/** Each pack has its own bugs, so the row of one is named for its place and difficulty. */
function taskRows({ title, total, rules }: TaskCard): ComparedCell[] {
  return [
    { ...total, label: title },
    ...rules.map(({ planted, ...rule }) => ({
      ...rule,
      label: planted ? `${rule.number}. A drawn bug (${planted.difficulty})` : rule.label,
      about: planted?.title,
    })),
  ];
}
