import { expect, test } from 'vitest';
import * as z from 'zod';
import { classroom50Report } from '../../src/reports/classroom50.ts';
import { alone, failed, failing, kata, stopped } from './made-up-results.ts';

const [text, points] = [z.string().min(1), z.int().min(0)];

// What Classroom 50's result-v1 schema requires.
const Published = z.strictObject({
  schema: z.literal('classroom50/result/v1'),
  classroom: text,
  assignment: text,
  assignment_type: z.enum(['individual', 'group', 'team']),
  owner: text,
  submission: z.string().startsWith('submit/'),
  commit: text,
  release: text,
  review: text,
  datetime: z.iso.datetime({ precision: 0 }),
  score: points,
  'max-score': points,
  tests: z.array(
    z.looseObject({ 'test-name': text, passed: z.boolean(), score: points, 'max-score': points }),
  ),
});

const report = (env) => Published.parse(JSON.parse(classroom50Report(alone(failing()), env)));

test("takes the submission's identity from the runner", () => {
  const env = {
    CLASSROOM: 'c',
    ASSIGNMENT: 'a',
    USERNAME: 'u',
    SUBMISSION_TAG: 'submit/1',
    COMMIT_URL: 'commit',
    RELEASE_URL: 'release',
  };
  expect(report(env)).toMatchObject({
    classroom: 'c',
    assignment: 'a',
    owner: 'u',
    submission: 'submit/1',
    release: 'release',
    review: 'commit',
  });
});

test('keeps the shape away from the runner, and sums its tests', () => {
  const { score, 'max-score': most, tests } = report({});
  expect([score, most]).toEqual([2, 6]);
  expect(tests.map((one) => [one.passed, one.score, one['max-score']])).toEqual([
    [true, 2, 2],
    [false, 0, 3],
    [false, 0, 1],
  ]);
});

test('a held-back check gives only its points, and a fault of the grader gives no result', () => {
  const edge = failed('secret', { title: 'secret', message: 'secret', edge: true });
  expect(classroom50Report(alone(kata('list', [edge])), {})).not.toContain('secret');
  expect(() => classroom50Report(alone(stopped('list', 'error', 'The cause.')), {})).toThrow('The cause.');
});
