import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { openClass } from '../../../src/classroom/hand-ins/open-class.ts';
import { readMember } from '../../../src/classroom/hand-ins/read-member.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { counter, entryText, SOLUTION, STARTER, toggle, zipOf } from '../../grading/intake/hand-ins.ts';
import { scratch } from '../../scratch.ts';

const OTHER = 'export default () => null;';
const WORK = zipOf({ 'exercises/toggle/App.tsx': SOLUTION });
const open = (at, options = {}, own = [], limits = DEFAULT_LIMITS) =>
  openClass({ path: at, catalog: [toggle, counter], limits, own }, options);
const zipped = (files) => path.join(scratch({ 'class.zip': zipOf(files) }), 'class.zip');
const wrapped = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [`Week 1/${name}`, data]));
const ids = ({ members }) => members.map(({ id }) => id);
const workOf = async (member, limits = DEFAULT_LIMITS) =>
  (await readMember(member, [toggle], limits).next()).value[1];

describe.each([
  ['a folder', scratch],
  ['a zip', zipped],
  ['a zip with a wrapping folder', (files) => zipped(wrapped(files))],
  ['a folder with the zip in it', (files) => path.dirname(zipped(files))],
])('%s', (_, make) => {
  test('of folders, checkouts, zips and lone files', async () => {
    const files = {
      'ada/toggle/App.tsx': SOLUTION,
      'bo/.git/HEAD': '',
      'bo/exercises/toggle/App.tsx': SOLUTION,
      'cy.ZIP': WORK,
      'di.jsx': SOLUTION,
      'ed.rar': '',
      'notes.txt': '',
      '.DS_Store': '',
    };
    const whole = await open(make(files));
    expect(ids(whole)).toEqual(['ada', 'bo', 'cy', 'di', 'ed']);
    expect((await workOf(whole.members.pop())).refusal).toMatchObject({
      unread: true,
      message: expect.stringContaining('ed.rar is a .rar archive'),
    });
    for (const member of whole.members) expect(entryText(await workOf(member))).toBe(SOLUTION);
    expect(whole.notices).toEqual([expect.stringMatching(/^notes\.txt .*no student/)]);
  });

  test('from Canvas', async () => {
    const whole = await open(
      make({
        'oneilmaryjo_LATE_4821_99310_Counter-1.tsx': SOLUTION,
        'müllerjörg_4822_99311_App-0b9e2c1a-1111-4222-8333-444455556666.tsx': SOLUTION,
        'team_1_4823_99312_01_work-2.zip': WORK,
        'leeann_4824_99313_App.tsx': SOLUTION,
        'leeann_4825_99314_App.tsx': OTHER,
        'leeann_4825_99399_App-1.tsx': SOLUTION,
        'LATE_anon_aB3xZ_99315_App.tsx': SOLUTION,
        'woodsam_4826_text.html': '<p>Sorry</p>',
      }),
      { katas: 'toggle' },
    );
    expect(whole.members.map(({ id, student, late }) => [id, student.canvasId, late])).toEqual([
      ['anon_aB3xZ', undefined, true],
      ['leeann_4824', '4824', undefined],
      ['leeann_4825', '4825', undefined],
      ['müllerjörg', '4822', undefined],
      ['oneilmaryjo', '4821', true],
      ['team_1', '4823', undefined],
      ['woodsam', '4826', undefined],
    ]);
    for (const member of whole.members.slice(0, -1)) expect(entryText(await workOf(member))).toBe(SOLUTION);
    expect((await workOf(whole.members.at(-1))).refusal.status).toBe('missing');
    expect(whole.notices).toEqual([
      expect.stringContaining('leeann_4825_99314_App.tsx was not'),
      expect.stringContaining('anonymously'),
    ]);
  });

  test('from Moodle', async () => {
    const whole = await open(
      make({
        'Ada Quill_11_assignsubmission_file/toggle/App.tsx': SOLUTION,
        'Ada Quill_11_assignsubmission_onlinetext/onlinetext.html': '',
        'Bo Reed_12_assignsubmission_file_/work.zip': WORK,
        'Zoe\u0308 Cy_13_assignsubmission_file_my_App.tsx': SOLUTION,
      }),
    );
    expect(whole.members.map(({ id, student }) => [id, student.moodleParticipantId])).toEqual([
      ['Ada Quill', '11'],
      ['Bo Reed', '12'],
      ['Zo\u00eb Cy', '13'],
    ]);
    for (const member of whole.members) expect(entryText(await workOf(member))).toBe(SOLUTION);
  });

  test('of one student', async () => {
    expect(
      ids(await open(make({ 'ada/exercises/toggle/App.tsx': SOLUTION, 'ada/src/a.ts': '' }))).length,
    ).toBe(1);
  });
});

test("Canvas's -1 goes, unless the student's code imports the file by it", async () => {
  const { members } = await open(
    scratch({
      'ada_101_9001_App-1.tsx': "import './step-1'; import './step-2'; import './App.module.css';",
      'ada_101_9002_step-1.tsx': '',
      'ada_101_9003_step-2.tsx': '',
      'ada_101_9004_App.module-1.css': '',
    }),
    { katas: 'toggle' },
  );
  expect([...(await workOf(members[0])).files.keys()]).toEqual([
    'App.module.css',
    'App.tsx',
    'step-1.tsx',
    'step-2.tsx',
  ]);
});

test('dates in file names are not taken for Canvas ids', async () => {
  const whole = await open(scratch({ 'ada_2026_03_katas.zip': WORK, 'bo_2026_03_katas.zip': WORK }));
  expect(whole.members.map(({ id, student }) => [id, student])).toEqual([
    ['ada_2026_03_katas', undefined],
    ['bo_2026_03_katas', undefined],
  ]);
});

test('rival hand-ins are both kept, and listed', async () => {
  const whole = await open(scratch({ 'ada/toggle/App.tsx': OTHER, 'Ada.zip': WORK }));
  expect(ids(whole)).toEqual(['ada', 'Ada.zip']);
  expect(whole.notices).toEqual([expect.stringContaining('Ada.zip and ada claim the same student')]);
});

test('the katas are those worked on, and a damaged zip adds none', async () => {
  const files = {
    'ada/toggle/App.tsx': SOLUTION,
    'ada/counter-with-step/App.tsx': STARTER,
    'bo.zip': 'damaged',
  };
  expect((await open(scratch(files))).katas).toEqual([toggle]);
  const conflicted = { ...files, 'cy/counter-with-step/App.tsx': '<<<<<<< HEAD\n' };
  expect((await open(scratch(conflicted))).katas).toEqual([toggle, counter]);
});

test("one student's bomb in a zipped class costs only that student", async () => {
  const limits = { ...DEFAULT_LIMITS, zipMb: 1 };
  const zip = zipped({
    'ada/toggle/App.tsx': SOLUTION,
    'bo/toggle/App.tsx': SOLUTION,
    'bo/zeros': Buffer.alloc(2 << 20),
  });
  const [ada, bo] = (await open(zip, {}, [], limits)).members;
  expect(entryText(await workOf(ada, limits))).toBe(SOLUTION);
  expect((await workOf(bo, limits)).refusal.message).toContain('--max-zip');
});

test('output folders and the roster may lie among the students', async () => {
  const dir = scratch({
    'ada.zip': WORK,
    'bo.zip': WORK,
    'list.csv': 'Name\nAda\nBo',
    'shards/1/.kata-cache/a': '',
    'old/.kata-cache/a': '',
  });
  const whole = await open(dir, {}, [path.join(dir, 'shards', '2'), path.join(dir, 'list.csv')]);
  expect([ids(whole), whole.notices]).toEqual([['ada', 'bo'], []]);
});

test.each([
  [{}, 'holds no hand-ins'],
  [{ 'toggle/App.tsx': SOLUTION }, "one person's katas"],
  [{ 'ada.tsx': SOLUTION, 'bo.tsx': SOLUTION }, '--katas <id>'],
])('what cannot be graded as a class is refused (%#)', async (files, message) => {
  await expect(open(scratch(files))).rejects.toThrow(message);
});
