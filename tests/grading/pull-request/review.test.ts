import { expect, test } from 'vitest';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { toWork } from '../../../src/grading/intake/to-work.ts';
import { workHash } from '../../../src/grading/intake/work-hash.ts';
import { gradeReview } from '../../../src/grading/pull-request/grade-review.ts';
import { selectMarkedKatas } from '../../../src/grading/pull-request/marked-katas.ts';
import { placeAll } from '../../../src/grading/pull-request/placed-comments.ts';
import { readComments } from '../../../src/grading/pull-request/read-comments.ts';
import { parseDiff, readPullRequest } from '../../../src/grading/pull-request/read-pull-request.ts';
import { terminalStyle } from '../../../src/reports/terminal/style.ts';
import { terminalReport } from '../../../src/reports/terminal/terminal-report.ts';
import { faultsMarkdown } from '../../../src/student/pull-request/faults-markdown.ts';
import { studentWorkspace } from '../../../src/workspace/student-workspace.ts';
import { unpacked } from '../../workspace/unpacked.ts';
import { commentsJson, DIFF, FAULTS, onPrice, ownReview } from './own-review.ts';

const utf16 = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');

test("a diff's lines get the numbers that an editor shows, however it was saved", () => {
  const { files } = readPullRequest(ownReview().kata);
  expect(files.map(({ name, change }) => [name, change])).toEqual([
    ['src/price.ts', ''],
    ['src/steps.ts', 'new file'],
  ]);
  expect(files[0].hunks[0].map(({ old = '', line, removed }) => `${old}:${removed ? '' : line}`)).toEqual([
    '10:10',
    '11:',
    '12:',
    ':11',
    ':12',
    ':13',
    '13:14',
  ]);
  const fromPowerShell = ownReview({ 'graders/prices/starter/changes.diff': utf16(DIFF) });
  expect(readPullRequest(fromPowerShell.kata).files).toEqual(files);
});

test('renamed and deleted files are named', () => {
  const diff = `diff --git a/a.ts b/b.ts
similarity index 100%
rename from a.ts
rename to b.ts
diff --git a/c.ts b/c.ts
deleted file mode 100644
--- a/c.ts
+++ /dev/null
@@ -1 +0,0 @@
-gone
\\ No newline at end of file
`;
  expect(parseDiff(diff)).toEqual([
    { name: 'b.ts', change: 'renamed from a.ts', hunks: [] },
    {
      name: 'c.ts',
      change: 'deleted',
      hunks: [[{ file: 'c.ts', line: 1, old: 1, removed: true, code: 'gone' }]],
    },
  ]);
});

test('a comment follows its quoted line, and an old line is not the new one of that number', () => {
  const comments = [
    onPrice(11, 'moved', { code: 'const total = sum(copy);' }),
    onPrice(11, 'old', { removed: true }),
    onPrice(11, 'gone', { code: 'no such line' }),
  ];
  const placed = placeAll(comments, readPullRequest(ownReview().kata).lines);
  expect(placed.map(({ text, on }) => [text, on?.code.trim()])).toEqual([
    ['old', 'if (items.length === 0) return 0;'],
    ['moved', 'const total = sum(copy);'],
    ['gone', undefined],
  ]);
});

test.each([
  ['{ "comments": [ WORDS', /not valid JSON/, 0],
  ['["WORDS"]', /not laid out/, 0],
  ['{ "version": 2, "summary": "WORDS" }', /of a version/, 0],
  [commentsJson([onPrice(11, 'fine'), onPrice('eleven', 'WORDS')]), /^Comment 2/, 1],
  [commentsJson([onPrice(11, 'fine', { note: 'WORDS' })]), /^Comment 1/, 0],
  [commentsJson([onPrice(11, 'fine')], { verdict: 'WORDS' }), /^The verdict/, 1],
  [commentsJson([], { sumary: 'WORDS' }), /^"sumary"/, 0],
])('what cannot be read of %s is named and kept', (text, why, count) => {
  const { comments, unread } = readComments(Buffer.from(text));
  expect(comments).toHaveLength(count);
  expect(unread).toEqual([{ why: expect.stringMatching(why), text: expect.stringContaining('WORDS') }]);
});

test('a review is not started, not finished or finished, and never has points or tells a fault', () => {
  const { kata, workOf } = ownReview();
  const report = (work) => {
    const result = { ...gradeReview(kata, work), untouched: work.untouched };
    return terminalReport({ submissions: [{ id: 'me', katas: [result] }] }, terminalStyle({}, {}));
  };
  const reports = [
    undefined,
    commentsJson([onPrice(13, 'a')], {}),
    utf16(commentsJson([onPrice(13, 'a')])),
  ].map((comments) => report(workOf(comments)));
  expect(reports.map((text) => text.split('\n')[0])).toEqual([
    expect.stringContaining('no points  not started'),
    expect.stringContaining('no points  not finished, 1 comment'),
    '✓ prices  no points  finished, 1 comment',
  ]);
  expect(reports.join()).not.toMatch(/0\/0|0 of 0|NaN|failed|SECRET/);
});

test('a recorded review is rebuilt as the same work, and edits beside it are told', () => {
  const { kata, workOf } = ownReview();
  const work = workOf(undefined, { 'changes.diff': 'mine', 'notes.md': 'Hm.' });
  expect(workHash(toWork(work.files, kata))).toBe(workHash(work));
  expect(work.notes).toEqual([
    expect.stringMatching(/changes.diff were not used/),
    expect.stringMatching(/^notes.md/),
  ]);
  expect(workOf(undefined, { 'changes.diff': utf16(DIFF) })).toMatchObject({ untouched: true, notes: [] });
});

test("the solution sets a student's comments beside the faults", () => {
  const { kata, workOf } = ownReview();
  expect(faultsMarkdown(kata, workOf(commentsJson([onPrice(12, 'By zero!')])))).toMatch(
    /pointed at 1 of 2 faults, with 1 comment[^]*NaN[^]*By zero![^]*password[^]*no comment on these[^]*sorts a copy/,
  );
});

test('a class is not marked on a review', () => {
  const catalog = loadCatalog(ownReview({}).dir);
  expect(() => selectMarkedKatas(catalog, ['toggle, Prices'])).toThrow(/"prices" is a review/);
  expect(() => selectMarkedKatas(catalog, ['own'])).toThrow(/"prices" is a review/);
  expect(selectMarkedKatas(catalog, ['own,toggle']).map(({ id }) => id)).toEqual(['toggle']);
});

test('a workspace without solutions has the pull request and no fault, or is refused', async () => {
  const options = { solutions: false, holdBack: true };
  const files = await unpacked(await studentWorkspace([ownReview().kata], options));
  expect(files.get('exercises/prices/changes.diff')).toBe(DIFF);
  expect([...files].filter(([, text]) => text.includes('SECRET ')).map(([name]) => name)).toEqual([]);
  const leaky = ownReview({ 'graders/prices/starter/notes.txt': FAULTS });
  await expect(studentWorkspace([leaky.kata], options)).rejects.toThrow(
    /a copy of solutions\/prices\/faults.yaml/,
  );
});
