import { UsageError } from '../../../src/text/usage-error.ts';
import { failing, passing, resultsOf } from '../../reports/made-up-results.ts';

export const CODE = `import { useState } from 'react';

export default function App() {
  const [items, setItems] = useState([]);
  return (
    <ul>
      {items.map((item, index) => (
        <li key={index}>{item.name}</li>
      ))}
    </ul>
  );
}
`;

export const COURSE = {
  name: 'Web 101 (made up)',
  assignments: [{ name: 'Week 1', katas: ['list', 'toggle'], points: 10 }],
};

/** A student whose Week 1 has these points for Style and Naming. */
export function student(id, name, [style, naming] = [], more = {}) {
  const rubric = [
    { name: 'Style', outOf: 2, points: style },
    { name: 'Naming', outOf: 1, points: naming },
  ];
  const marks = [{ assignment: 'Week 1', earned: 5, rubric, steps: [] }];
  return { id, student: { name }, katas: [failing(), passing()], marks, ...more };
}

/** A marking session in memory. Set `readFault`, `writeFault` or `problem` to have it fail, and `gate` to hold a save. */
export function standIn(submissions, code = CODE) {
  const session = {
    edits: [],
    markOf: (id) => submissions.find((one) => one.id === id)?.marks[0],
    async current() {
      if (session.readFault) throw new UsageError(session.readFault);
      const marked = submissions.map((one) => ({ ...one, marks: one.marks.map(workedOut) }));
      return structuredClone({ ...resultsOf(...marked), course: COURSE });
    },
    codeOf: async () => ['list', 'toggle'].map((kata) => ({ kata, name: 'App.tsx', text: code })),
    async save(edit) {
      session.edits.push(edit);
      await session.gate;
      const mark = session.markOf(edit.submission);
      if (!mark || session.writeFault) throw new UsageError(session.writeFault ?? 'No such student.');
      const [holder, key] = cellOf(mark, edit);
      if ((holder[key] ?? '') !== (edit.seen ?? '')) return 'changed';
      holder[key] = edit.value;
      return 'saved';
    },
    outputProblem: () => session.problem,
  };
  return session;
}

function cellOf(mark, { kind, name, kata, file, line, code }) {
  if (kind === 'rubric') return [mark.rubric.find((part) => part.name === name), 'points'];
  if (kind === 'comment') return [mark, 'comment'];
  const place = { kata, file, line, code };
  const found = (mark.lineComments ??= []).find((one) =>
    Object.keys(place).every((key) => one[key] === place[key]),
  );
  if (!found) mark.lineComments.push(place);
  return [found ?? place, 'text'];
}

function workedOut(mark) {
  const points = mark.rubric.reduce((sum, part) => sum + (part.points ?? NaN), mark.earned);
  const lineComments = mark.lineComments?.filter(({ text }) => text);
  const steps = [`The grader gave ${mark.earned} of 7.`];
  return Number.isNaN(points)
    ? { ...mark, lineComments, blank: 'rubric-open', steps }
    : { ...mark, lineComments, points, steps: [...steps, `With the rubric, that is ${points}.`] };
}
