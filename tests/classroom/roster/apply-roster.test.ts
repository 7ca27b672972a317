import { expect, test } from 'vitest';
import { applyRoster } from '../../../src/classroom/roster/apply-roster.ts';

const ZOE = { name: "Zoë O'Neil", email: 'zon@example.com', username: 'zoe-o', idNumber: '70412' };

const BLANK = { unmarked: expect.any(String), doubt: 'contested' };

function apply(members, students) {
  const notices = [];
  const roster = { rows: students.map((student) => ({ student, aliases: [] })), columnWords: 'Columns.' };
  return { members: applyRoster(members, roster, (notice) => notices.push(notice)), notices };
}

test.each(['ZOE-O', 'zon', 'zon@example.com', '70412', 'zoe_oneil', "O'Neil, Zoë", 'oneilzoë'])(
  'matches %s',
  (id) => {
    expect(apply([{ id }], [ZOE])).toEqual({ members: [{ id, student: ZOE }], notices: [] });
  },
);

test("a match by part of a repository's name is a question, and its branch is no part", () => {
  const { members, notices } = apply([{ id: 'spring-katas-zoe-o-main' }], [ZOE]);
  expect(members).toMatchObject([{ unmatched: true }, { student: ZOE, doubt: 'part-of-name' }]);
  expect(notices).toEqual([expect.stringContaining('Only a part of its name fits')]);
  expect(apply([{ id: 'zoe-o-main' }], [ZOE]).members).toEqual([{ id: 'zoe-o-main', student: ZOE }]);
});

test("the LMS's id tells namesakes apart", () => {
  const twins = ['1', '2'].map((canvasId) => ({ name: 'Lee, Ann', canvasId, username: `ann${canvasId}` }));
  expect(apply([{ id: 'leeann', student: { canvasId: '2' } }], twins).members).toEqual([
    { id: 'ann1', student: twins[0], absent: true },
    { id: 'leeann', student: twins[1] },
  ]);
  expect(apply([{ id: 'leeann', student: { canvasId: '3' } }], twins).notices).toEqual([
    expect.stringContaining('matches nobody'),
    'Columns.',
  ]);
});

test('a hand-in that fits two students is given to neither, and neither is marked absent', () => {
  const { members, notices } = apply(
    [{ id: 'zoe oneil' }],
    [ZOE, { name: ZOE.name, email: 'other@example.com' }],
  );
  expect(members).toMatchObject([{ id: 'zoe oneil', unmatched: true }, BLANK, BLANK]);
  expect(notices[0]).toMatch(/zon@example\.com.* or .*other@example\.com/);
});

test('two hand-ins that claim one student get none of their ids', () => {
  const { members, notices } = apply([{ id: 'zoe-o' }, { id: '70412' }], [ZOE]);
  expect(members).toEqual([
    { id: 'zoe-o', unmatched: true },
    { id: '70412', unmatched: true },
    { id: 'zoe-o (2)', student: ZOE, ...BLANK },
  ]);
  expect(notices[0]).toContain('zoe-o and 70412 claim Zoë');
});
