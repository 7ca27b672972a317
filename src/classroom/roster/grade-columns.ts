import { fold } from '../fold.ts';
import { groupBy } from '../group-by.ts';
import { cellNumber, type Spreadsheet } from '../sheets/read-sheet.ts';

/** An assignment in a gradebook's export. */
export interface GradeColumn {
  /** As in `Week 1 (5501)`. */
  heading: string;
  title: string;
  points?: number;
  /** Canvas hides its scores from teachers until they are posted. */
  isAnonymous?: true;
  isMoodle?: true;
}

/** How Moodle says that a column is in points, in the languages whose worksheet we read, or in another form. */
const MOODLE_FORM = /^(.+) \((real|punkte|brut|echt|percentage|letter)\)$/is;

export function canvasColumns({ headings, rows }: Spreadsheet): GradeColumn[] {
  const possible = rows.find(({ cells }) => cells.some((cell) => /^points possible$/i.test(cell)))?.cells;
  return headings.flatMap((heading, at) => {
    const title = /^(.+?) ?\(\d+\)$/s.exec(heading.normalize('NFKC'))?.[1];
    if (!title) return [];
    const isAnonymous = rows.some(({ cells }) => saysHidden(cells[at] ?? ''));
    return { heading, title, points: cellNumber(possible?.[at] ?? ''), ...(isAnonymous && { isAnonymous }) };
  });
}

/** As in `Assignment: Week 1 (Real)`. An item that a teacher added has no kind before its name. None says its maximum. */
export function moodleColumns({ headings }: Spreadsheet): GradeColumn[] {
  const columns = headings.flatMap((heading) => {
    const name = MOODLE_FORM.exec(heading)?.[1];
    return (name ? [name.replace(/^[^:]+: /, ''), name] : []).map((title): GradeColumn => ({
      heading,
      title,
      isMoodle: true,
    }));
  });
  // An item that was exported in several forms has its points first.
  return [...groupBy(columns, ({ title }) => title).values()].map(([first]) => first);
}

/** Canvas translates "(scores hidden from instructors)", but never the "Manual Posting" beside it. */
function saysHidden(cell: string): boolean {
  return /.manualposting|manualposting./.test(fold(cell));
}
