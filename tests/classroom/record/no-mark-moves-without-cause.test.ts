// Random terms, against a model that knows what each mark must be, and a stand-in for Canvas.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratch, write } from '../../scratch.ts';
import { markedClass, scoring } from '../marked-class.ts';

const LOGINS = ['ada', 'bo', 'cy', 'di'];
const KATAS = ['toggle', 'counter-with-step'];
/** Canvas has both weeks out of 10. */
const POINTS = [10, 20];
const COURSE = `version: 1
adjustments: a.csv
assignments:
${KATAS.map((kata, week) => `  - { name: Week ${week}, katas: ${kata}, points: ${POINTS[week]} }`).join('\n')}`;

const who = fc.nat(LOGINS.length - 1);
const week = fc.nat(1);
const step = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
const run = step('run', { week, only: fc.option(who, { freq: 2 }), imports: fc.boolean() });
const STEPS = fc.oneof(
  run,
  run,
  step('hand in', { who, week, score: fc.integer({ min: 1, max: 8 }) }),
  step('override', { who, week, value: fc.option(fc.nat(9), { freq: 3 }) }),
  step('mark in Canvas', { who, week, value: fc.nat(9) }),
  step('mend a test', { bonus: fc.nat(2) }),
  step('roster', {
    who,
    change: fc.constantFrom('reverse', 'email column', 'email', 'name', 'leave or return'),
  }),
);

class Term {
  dir = scratch({ 'course.yaml': COURSE });
  students = LOGINS.map((login, at) => ({
    login,
    id: 101 + at,
    name: `${login} Sample`,
    email: `${login}@example.test`,
    isListed: true,
    // Everyone starts with some work, so that most runs have something to lose.
    weeks: KATAS.map((_, place) => ({ work: (at + place) % 3 === 0 ? undefined : at + 2, canvas: '' })),
  }));
  runs = 0;
  bonus = 0;
  hasEmails = false;
  isReversed = false;

  change({ kind, who: at, week: place, ...rest }) {
    const student = this.students[at];
    const own = student?.weeks[place];
    if (kind === 'hand in') own.work = rest.score;
    // The fractions keep each source's numbers apart, as a person's mark and ours nearly always are.
    if (kind === 'override') own.override = rest.value === null ? undefined : rest.value + 0.5;
    if (kind === 'mark in Canvas') Object.assign(own, { canvas: rest.value + 0.1, isByHand: true });
    if (kind === 'mend a test') this.bonus = rest.bonus;
    if (rest.change === 'reverse') this.isReversed = !this.isReversed;
    if (rest.change === 'email column') this.hasEmails = !this.hasEmails;
    if (rest.change === 'email') student.email = `x${student.email}`;
    if (rest.change === 'name') student.name += ' Other';
    if (rest.change === 'leave or return' && this.runs > 0 && at > 1) student.isListed = !student.isListed;
  }

  async run({ week: place, only, imports }) {
    const listed = this.students.filter(({ isListed }) => isListed);
    const seen = listed.filter(
      (one) => one.weeks[place].work && (only === null || one === this.students[only]),
    );
    if (seen.length === 0) return;
    const from = `in-${this.runs++}`;
    write(this.dir, {
      ...Object.fromEntries(
        seen.map(({ login, weeks }) => [
          `${from}/${login}/${KATAS[place]}/App.tsx`,
          scoring(weeks[place].work),
        ]),
      ),
      'roster.csv': [
        `Student,ID,SIS Login ID,${this.hasEmails ? 'Email' : 'Section'},Week 0 (70),Week 1 (71)`,
        'Points Possible,,,,10,10',
        ...(this.isReversed ? listed.toReversed() : listed).map(
          ({ name, id, login, email, weeks }) =>
            `${name},${id},${login},${this.hasEmails ? email : ''},${weeks[0].canvas},${weeks[1].canvas}`,
        ),
      ].join('\n'),
      'a.csv': [
        'Student,Assignment,Mark',
        ...this.students.flatMap(({ login, weeks }) =>
          weeks.map(({ override }, at) => `${login},Week ${at},${override ?? ''}`),
        ),
      ].join('\n'),
    });
    const { soFar, results, canvas, weeks } = await markedClass(this.dir, {
      assignment: `Week ${place}`,
      from,
      bonus: this.bonus,
    });

    for (const student of this.students) {
      for (const [at, own] of student.weeks.entries()) {
        const causes = this.expect(own, at, student.isListed, at === place && seen.includes(student));
        if (at === place && student.isListed) own.wasInRun = true;
        if (!student.isListed) {
          own.shown = undefined;
          continue;
        }
        const cell = soFar[student.name].split(',')[weeks.indexOf(`Week ${at}`)];
        const mark = cell ? Number(cell) : undefined;
        // With no work, 0 or blank depends on whether a run has seen the whole class.
        expect(
          own.expected === undefined ? [undefined, ...(own.wasInRun ? [0] : [])] : [own.expected],
        ).toContain(mark);
        const move = results.moves?.find(
          (one) => one.student === student.name && one.assignment === `Week ${at}`,
        );
        if (own.shown && own.shown.mark !== mark) {
          expect(move).toMatchObject({ from: own.shown.mark, to: mark });
          const isFirstZero = own.shown.mark === undefined && mark === 0;
          expect(move.causes.some((cause) => causes.includes(cause)) || isFirstZero).toBe(true);
        } else if (own.shown) expect(move).toBeUndefined();
        if (own.wasInRun) own.shown = { mark };
      }
    }
    for (const row of canvas) {
      const own = this.students.find(({ id }) => String(id) === row.ID).weeks[place];
      const cell = row[`Week ${place} (7${place})`];
      expect(cell).not.toBe('');
      expect(own.isByHand && own.overruled !== own.canvas).toBeFalsy();
      expect(Number(cell)).toBeCloseTo(((own.expected ?? 0) * 10) / POINTS[place]);
      if (imports) Object.assign(own, { canvas: Number(cell), isByHand: false });
    }
  }

  /** Works out what the mark must be after a run, and returns what may have moved it. */
  expect(own, at, isListed, isSeen) {
    const before = { ...own };
    if (isSeen) Object.assign(own, { graded: own.work, score: own.work + this.bonus });
    if (isListed) own.known = { canvas: own.canvas, isByHand: own.isByHand };
    if (own.override !== own.read || !own.known?.isByHand)
      own.overruled = own.override !== own.read && own.override !== undefined ? own.known?.canvas : undefined;
    own.read = own.override;
    own.held = own.known?.isByHand && own.known.canvas !== own.overruled ? own.known.canvas : undefined;
    const scaled = (outOfTen) => outOfTen && Math.round(outOfTen * POINTS[at] * 10) / 100;
    own.expected = scaled(own.held) ?? own.override ?? scaled(own.score);
    const inputs = { work: 'graded', grader: 'score', override: 'read', lms: 'held' };
    return Object.keys(inputs).filter((cause) => before[inputs[cause]] !== own[inputs[cause]]);
  }
}

test('no mark changes without a cause, each change is told, and no import undoes a person', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(STEPS, { minLength: 12, maxLength: 30, size: 'max' }), async (steps) => {
      const term = new Term();
      for (const one of steps) await (one.kind === 'run' ? term.run(one) : term.change(one));
    }),
    { seed: 23, numRuns: 100 },
  );
});
