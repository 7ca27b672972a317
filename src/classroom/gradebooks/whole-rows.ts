import { groupBy } from '../group-by.ts';
import { type Cell, csv } from './csv.ts';

/** The cells that say whose a row is, then one for each column of marks. */
interface ImportRow {
  lead: Cell[];
  marks: Cell[];
}

/**
 * Import files with no blank mark, which an LMS takes as an order to clear one. Students who lack some columns go
 * into further files, with only the columns that they have: `canvas.csv`, `canvas-2.csv` and so on.
 */
export function filesOfWholeRows(
  stem: string,
  heads: readonly ImportRow[],
  rows: readonly ImportRow[],
): Record<string, string> {
  const filled = ({ marks }: ImportRow): string => marks.map((cell) => Number(cell !== undefined)).join('');
  const shapes = groupBy(rows, filled);
  const whole = filled(heads[0]!);
  // Where nobody has every column, the first file is that of those who have the most.
  const order = [...shapes.keys()].sort(
    (a, b) => b.replaceAll('0', '').length - a.replaceAll('0', '').length || (a < b ? 1 : -1),
  );
  return Object.fromEntries(
    (order.length > 0 ? order : [whole]).map((shape, at) => [
      `${stem}${at > 0 ? `-${at + 1}` : ''}.csv`,
      csv(
        [...heads, ...(shapes.get(shape) ?? [])].map(({ lead, marks }) => [
          ...lead,
          ...marks.filter((_, place) => shape[place] === '1'),
        ]),
      ),
    ]),
  );
}
