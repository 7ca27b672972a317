import type { Results } from '../../grading/results/schema.ts';
import { kataColumns, resultFor } from '../../reports/class-summary.ts';
import { paragraph } from '../../reports/terminal/paragraph.ts';
import type { Style } from '../../reports/terminal/style.ts';
import { isExcused, isLate } from '../../reports/status.ts';
import { counted, nameList, oneLine, statusWords } from '../../reports/wording.ts';
import { moveWords } from '../course/move-words.ts';
import { groupBy } from '../group-by.ts';
import type { PackageNotice } from '../run/missing-packages.ts';

const MOST_NOTICES = 20;

/** The class in a few lines: how each kata went, and what the teacher must look at. */
export function classLines(results: Results, style: Style, packages?: PackageNotice): string[] {
  const { submissions, notices = [], moves = [] } = results;
  const katas = kataColumns(results);
  const idWidth = Math.max(...katas.map(({ id }) => id.length));
  const kataLines = katas.flatMap((kata) => {
    const all = submissions.flatMap((submission) => resultFor(submission, kata) ?? []);
    const others = all.filter(({ status }) => status !== 'passed');
    const groups = groupBy(others, statusWords);
    const passed = String(all.length - others.length).padStart(String(submissions.length).length);
    const rest = [...groups.keys()].sort().map((words) => `${words}: ${groups.get(words)?.length}`);
    const line = `${passed} of ${submissions.length} passed${rest.length > 0 ? `  (${rest.join(', ')})` : ''}`;
    return paragraph(line, style, { label: `${kata.id.padEnd(idWidth)}  `, paintLabel: style.colors.bold });
  });

  const late = submissions.filter(isLate);
  const absent = submissions.filter((submission) => submission.absent && !isExcused(submission));
  const excused = submissions.filter(isExcused);
  const unshown = notices.length - MOST_NOTICES;
  const remarks = [
    late.length > 0 && `Late: ${nameList(late)}.`,
    absent.length > 0 && `Handed in nothing: ${nameList(absent)}.`,
    excused.length > 0 && `Excused: ${nameList(excused)}.`,
    ...notices.slice(0, MOST_NOTICES),
    unshown > 0 && `There are ${counted(unshown, 'more notice')} in index.html.`,
  ].flatMap((text) => {
    if (!text) return [];
    const { words = text, command = '' } = text === packages?.text ? packages : {};
    const lines = paragraph(oneLine(words), style, { label: '! ', paintLabel: style.colors.yellow });
    return command ? [...lines, `  ${command}`] : lines;
  });
  const markLines = (results.course?.assignments ?? []).flatMap(({ name, points }, at) => {
    const marks = submissions.flatMap((one) => (one.unmatched ? [] : (one.marks?.[at] ?? [])));
    const blank = marks.filter((mark) => mark.points === undefined && !mark.excused).length;
    const given = marks.filter((mark) => mark.points !== undefined).length;
    return paragraph(
      `${name} (${counted(points, 'point')}): ${counted(given, 'student')} marked, ${blank} left blank.`,
      style,
    );
  });
  const moveLines = [
    ...moves.slice(0, MOST_NOTICES).map((move) => oneLine(moveWords(move))),
    ...(moves.length > MOST_NOTICES ? [`index.html has the other ${moves.length - MOST_NOTICES}.`] : []),
  ].flatMap((text) => paragraph(text, style, { label: '  ' }));
  return [
    ...kataLines,
    ...markLines,
    ...(moves.length > 0
      ? ['', `${counted(moves.length, 'mark')} moved since the last run:`, ...moveLines]
      : []),
    ...(remarks.length > 0 ? ['', ...remarks] : []),
  ];
}
