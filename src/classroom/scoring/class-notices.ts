import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import type { Plan } from '../course/plan.ts';
import type { ImportColumn } from '../gradebooks/import-columns.ts';
import { groupBy } from '../group-by.ts';
import type { Book } from '../record/open-book.ts';
import { packageNotice, unlistedNotices } from '../run/missing-packages.ts';
import { isBegun } from '../standing.ts';
import { assignmentNotices, earlierNotices } from './assignment-notices.ts';
import type { MarkedAssignment } from './mark-assignment.ts';
import { ungradedNotices } from './ungraded-notices.ts';

interface NoticeSource {
  /** As the run saw the class. */
  graded: Results;
  /** The same students in the same order, as the record has them, with their marks. */
  submissions: SubmissionResult[];
  extra: string[];
  plan: Plan;
  book: Book;
  all: MarkedAssignment[];
  /** Those of this run, and the import's column for each. */
  current: MarkedAssignment[];
  columns: ImportColumn[];
}

/** What a teacher must look at, given the marks as they now are. */
export function classNotices(source: NoticeSource): string[] {
  const { graded, submissions, extra, plan, book, all, current, columns } = source;
  const own = all.flatMap((assignment) => {
    const column = columns[current.indexOf(assignment)];
    const texts = column ? assignmentNotices(assignment, column, plan) : earlierNotices(assignment);
    return texts.map((text) => ({ text, name: assignment.spec.name }));
  });
  const ahead = submissions.filter(({ katas }) =>
    katas.some((kata) => extra.includes(kata.id) && isBegun(kata)),
  );
  const packages = packageNotice(graded.submissions);
  const notices = [
    ...(packages ? [packages.text] : []),
    ...unlistedNotices(graded.submissions),
    ...[...groupBy(own, ({ text }) => text)].map(([text, alike]) =>
      !plan.course && alike.length === current.length
        ? text
        : `${alike.map(({ name }) => name).join(', ')}: ${text}`,
    ),
    ...ungradedNotices(graded.submissions, submissions, plan),
    ...(extra.length > 0
      ? [
          `No more than half of the class has begun ${extra.join(', ')} (${nameList(ahead)}), so that is in no total and no import file. If it was set, name all the katas that count with --katas.`,
        ]
      : []),
    ...book.notices,
    ...(graded.notices ?? []),
  ];
  return [...new Set(notices)];
}
