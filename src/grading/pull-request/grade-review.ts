import type { Kata } from '../catalog/catalog.ts';
import type { ReadyWork } from '../intake/work.ts';
import { kataResult } from '../results/kata-result.ts';
import type { CheckResult, KataResult } from '../results/schema.ts';
import { COMMENTS_FILE, type WrittenReview } from './comments.ts';
import { readComments } from './read-comments.ts';

/** A review has no points, and passes once it is finished. Its result says nothing of the faults, so anyone may see it. */
export function gradeReview(kata: Kata, work: ReadyWork): KataResult {
  const review = readComments(work.files.get(COMMENTS_FILE));
  const message = whatIsLeft(review);
  const finished: CheckResult = {
    id: 'finished',
    rule: 0,
    title: 'The review has a summary and a verdict',
    points: 0,
    ...(message ? { status: 'failed', message } : { status: 'passed' }),
  };
  return { ...kataResult(kata, []), status: message ? 'failed' : 'passed', checks: [finished], review };
}

function whatIsLeft({ verdict, summary, unread }: WrittenReview): string | undefined {
  if (unread[0]) return `${unread[0].why} Mend it, or go on in the preview, which keeps a copy of the file.`;
  const steps = [...(summary.trim() ? [] : ['write a summary']), ...(verdict ? [] : ['choose a verdict'])];
  return steps.length > 0 ? `To finish, ${steps.join(' and ')} in the preview.` : undefined;
}
