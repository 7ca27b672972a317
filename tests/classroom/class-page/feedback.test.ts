import { describe, expect, test } from 'vitest';
import { feedbackPage } from '../../../src/classroom/class-page/feedback-page.ts';
import { feedbackMarkdown } from '../../../src/classroom/output/feedback-markdown.ts';
import { abortMessage } from '../../../src/grading/engine/stop-messages.ts';
import { overWorkLimit } from '../../../src/grading/intake/over-limit.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { terminalReport } from '../../../src/reports/terminal/terminal-report.ts';
import { terminalStyle } from '../../../src/reports/terminal/style.ts';
import { alone, failing, passing, stopped } from '../../reports/made-up-results.ts';
import { CODE, COURSE } from '../marking/stand-in.ts';

const FILES = [{ kata: 'list', name: 'App.tsx', text: CODE }];
const LACKING = {
  ...stopped('list', 'invalid', 'Add it there: npm install --ignore-scripts left-pad'),
  missingPackages: ['left-pad'],
};
const ada = (katas, mark = {}, more = {}) => ({
  id: 'ada_4821',
  student: { name: 'Ada', email: 'ada@school.example' },
  katas,
  marks: [{ assignment: 'Week 1', steps: [], ...mark }],
  ...more,
});
const unread = (message, status = 'missing') => ({ ...stopped('list', status, message), unread: true });
const pageText = (submission) =>
  String(feedbackPage(submission, COURSE, FILES))
    .split('<body>')[1]
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');
const markdownText = (submission) => feedbackMarkdown(submission, COURSE).replaceAll('\\', '');

describe.each([
  ['the page', pageText],
  ['the Markdown', markdownText],
])('%s', (_, read) => {
  test('shows rubric points and every comment, with its line', () => {
    const text = read(
      ada([failing()], {
        rubric: [
          { name: 'Style', outOf: 2, points: 0 },
          { name: 'Naming', outOf: 1 },
        ],
        comment: 'Well begun.',
        lineComments: [
          {
            kata: 'list',
            file: 'App.tsx',
            line: 3,
            code: '<li key={index}>{item.name}</li>',
            text: 'Use an id.',
          },
          { kata: 'list', file: 'Old.tsx', line: 9, code: 'var x;', text: 'Use const.' },
        ],
      }),
    );
    expect(text).toMatch(/Style:? 0 of 2[^]*Naming:? not given yet[^]*Well begun/);
    expect(text).toMatch(/<\/li>[^)]*Use an id/);
    expect(text).toMatch(/9 of list\/Old.tsx[^]*var x;[^]*Use const/);
  });

  test.each([
    ['a package that the teacher lacks', LACKING, {}, /uses left-pad.*not your fault/],
    [
      'a package that nothing lists',
      { ...LACKING, missingPackages: [], unlistedPackages: ['lodahs'] },
      {},
      /imports lodahs.*Check the spelling/,
    ],
    ['an older React', { ...LACKING, reason: 'needs-react-18' }, {}, /React before 19.*not your fault/],
    [
      'too many files',
      unread(overWorkLimit('files', DEFAULT_LIMITS, []).stop.message, 'aborted'),
      {},
      /than 500 files/,
    ],
    ['a lone file', unread('The hand-in holds a.tsx. Grade it alone: --katas <id>.'), {}, /holds a.tsx/],
    ['a fault of the grader', stopped('list', 'error', 'Run: npm install'), {}, /problem of its own/],
    ['a doubt', unread('bo_77 may be theirs.'), { unmarked: 'bo_77 may be theirs.' }, /surely yours/],
    ['a team’s upload', unread('The hand-in holds bo_77.pdf.'), { sharedFrom: 'bo_77' }, /arrived/],
    ['work that is nobody’s', unread('It is empty.'), { unmatched: true }, /It is empty/],
  ])('tells calmly of %s', (_name, kata, more, found) => {
    const text = read(ada([kata], {}, more));
    expect(text).toMatch(found);
    expect(text).toMatch(/not graded[^]*Your teacher will look at it/);
    expect(text).not.toMatch(/--[a-z]|npm|does not build|0\/6|nobody|bo_77|4821|@|✗/);
  });

  test.each(['time', 'memory', 'died'])(
    'names the check that was stopped (%s), and no remedy of the teacher’s',
    (why) => {
      const text = read(
        ada([stopped('list', 'aborted', abortMessage(why, { title: 'It adds' }, DEFAULT_LIMITS))]),
      );
      expect(text).toMatch(/The check "It adds".*Look for a loop/);
      expect(text).not.toMatch(/--[a-z]|grade again/);
    },
  );

  const nothing = [stopped('list', 'missing', 'Nothing was handed in.')];
  test.each([
    { excused: true },
    { blank: 'not-due' },
    { overridden: true, points: 9 },
    { heldByLms: true, points: 9 },
  ])('shows no missing kata when the mark is %o', (mark) => {
    const text = read(ada(nothing, mark, { absent: true }));
    expect(text).toContain('Week 1');
    expect(text).not.toMatch(/missing|0\/6|0 of|handed in/);
  });

  test('shows a missing kata that cost the mark', () => {
    expect(read(ada(nothing, { points: 0 }, { absent: true }))).toMatch(/missing.*0\/6/);
  });

  test('tells how files were read only where that may explain a failure', () => {
    const notes = ['Graded src/App.jsx.', 'a.png was left out: it would pass --max-size.'];
    expect(read(ada([{ ...passing(), notes }]))).not.toContain('Graded src');
    const text = read(ada([{ ...failing(), notes }]));
    expect(text).toContain('Graded src/App.jsx.');
    expect(text).not.toContain('--max-size');
    expect(read(ada([{ ...failing(), notes }], {}, { sharedFrom: 'bo_77' }))).not.toContain('Graded src');
  });

  test.each([undefined, []])('serves a team, whose marks are %o', (marks) => {
    const text = read({ id: 'Team Red', katas: [failing()], marks });
    expect(text).toMatch(/Team Red[^]*"rice" not ticked/);
    expect(text).not.toContain('excused');
  });
});

test('a student who grades their own work is told what to install', () => {
  expect(terminalReport(alone(LACKING), terminalStyle({ isTTY: false }, {}))).toMatch(
    /not graded[^]*npm install --ignore-scripts left-pad/,
  );
});

test('a page says who judged each kata', () => {
  expect(pageText(ada([{ ...failing(), judge: 'browser' }]))).toContain('2/6 judged in a real browser');
});
