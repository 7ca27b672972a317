import type { KataResult, Results, SubmissionResult } from '../../grading/results/schema.ts';
import { isNotGraded, hasNoAttempt } from '../../reports/status.ts';
import { studentName } from '../../reports/wording.ts';
import { isSettled } from './rubric.ts';

const FLAG = /(?<![\w-])--[a-z]/;
const FLAG_IN_BRACKETS = / \([^()]*--[a-z-]+\)/g;
const WHY_STOPPED =
  'Look for a loop that never ends, an effect that sets state on every render, or something that keeps growing.';

/** A submission as its student reads it: with nothing that is meant for the teacher, and nothing of anyone else. */
export function forStudent(submission: SubmissionResult, course: Results['course']): SubmissionResult {
  const { marks, late, excused, absent, handedIn } = submission;
  // A team's files may be named for whoever uploaded them.
  const mayNameFiles = !submission.sharedFrom && !submission.team;
  const katas = submission.katas.flatMap((kata) => {
    const assignments = course?.assignments.filter((one) => one.katas.includes(kata.id));
    const counts =
      !excused &&
      (assignments?.some(({ name }) => !marks?.some((mark) => mark.assignment === name && isSettled(mark))) ??
        true);
    if (!counts && hasNoAttempt(kata)) return [];
    if (!isNotGraded(kata)) return graded(kata, mayNameFiles);
    const message = [
      ...found(kata, submission, mayNameFiles),
      ...(counts ? ['Your teacher will look at it.'] : []),
    ].join(' ');
    const { id, title, status, score, maxScore } = kata;
    return { id, title, status, score, maxScore, unread: true, message, checks: [] };
  });
  return {
    id: studentName(submission),
    marks,
    late,
    excused,
    absent: absent && katas.length > 0,
    handedIn,
    katas,
  };
}

function graded(kata: KataResult, mayNameFiles: boolean): KataResult {
  const notes =
    kata.status === 'passed' || !mayNameFiles ? [] : kata.notes?.filter((note) => !FLAG.test(note));
  if (kata.status !== 'aborted') return { ...kata, notes };
  return { ...kata, notes, message: [...sentences(kata.message).slice(0, 1), WHY_STOPPED].join(' ') };
}

/** Why work has no score. */
function found(kata: KataResult, { unmarked, doubt }: SubmissionResult, mayNameFiles: boolean): string[] {
  if (kata.reason === 'needs-react-18') {
    return [
      'The work is written for a React before 19, which the computer that graded it does not have.',
      'That is not your fault.',
    ];
  }
  if (kata.unlistedPackages) {
    return [
      `The work imports ${kata.unlistedPackages.join(', ')}, which its package.json does not list and the computer that graded it does not have.`,
      'Check the spelling, and list in package.json each package that the work needs.',
    ];
  }
  if (kata.missingPackages) {
    return [
      `The work uses ${kata.missingPackages.join(', ')}, which the computer that graded it does not have.`,
      'That is not your fault.',
    ];
  }
  if (kata.reason === 'needs-browser')
    return [
      'The work needs a real browser, which the computer that graded it does not have.',
      'That is not your fault.',
    ];
  if (kata.status === 'error')
    return ['The grader had a problem of its own, which says nothing about the work.'];
  // The reason may name the classmate whose hand-in it could be.
  if (unmarked || doubt) return ['No hand-in was found that is surely yours.'];
  const opening =
    kata.status === 'missing'
      ? 'The hand-in arrived, but the grader did not find this kata in it.'
      : 'The hand-in arrived, but the grader could not read it.';
  return mayNameFiles ? [opening, ...sentences(kata.message)] : [opening];
}

/** A message without the flags that only a teacher can give. */
function sentences(message = ''): string[] {
  return message
    .replace(FLAG_IN_BRACKETS, '')
    .split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence) => sentence !== '' && !FLAG.test(sentence));
}
