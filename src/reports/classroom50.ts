import type { Results } from '../grading/results/schema.ts';
import { UsageError } from '../text/usage-error.ts';
import { gradedChecks, noScoreText, soleKatas } from './graded-checks.ts';
import { withoutHeldBack } from './held-back.ts';
import { jsonText } from './json.ts';
import { totals } from './totals.ts';
import { isNotGraded } from './status.ts';

/** Stands for what only the service's runner knows, so that a teacher can try the report at home. */
const LOCAL = 'local';

/** Classroom 50's result.json, which the student sees at once. Its runner names the submission in the environment. */
export function classroom50Report(results: Results, env = process.env, now = new Date()): string {
  const katas = soleKatas(results).map(withoutHeldBack);
  // Its format has no blank: only a run that fails publishes no score.
  if (katas.some(isNotGraded)) throw new UsageError(noScoreText(katas));
  const { score, maxScore } = totals(katas);
  return jsonText({
    schema: 'classroom50/result/v1',
    classroom: env.CLASSROOM || LOCAL,
    assignment: env.ASSIGNMENT || LOCAL,
    assignment_type: env.ASSIGNMENT_TYPE || 'individual',
    owner: env.OWNER || env.USERNAME || LOCAL,
    submission: env.SUBMISSION_TAG || `submit/${LOCAL}`,
    commit: env.COMMIT_URL || LOCAL,
    release: env.RELEASE_URL || LOCAL,
    review: env.REVIEW_URL || env.COMMIT_URL || LOCAL,
    datetime: now.toISOString().replace(/\.\d+Z$/, 'Z'),
    score,
    'max-score': maxScore,
    tests: gradedChecks(katas).map((check) => ({
      'test-name': check.name,
      passed: check.passed,
      score: check.score,
      'max-score': check.maxScore,
      output: check.output,
    })),
  });
}
