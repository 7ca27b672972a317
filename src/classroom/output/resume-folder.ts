import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { kataColumns } from '../../reports/class-summary.ts';
import { recordFile } from '../record/open-book.ts';
import { earlierResults } from '../run/read-results.ts';
import { markClass } from '../scoring/mark-class.ts';

/**
 * For a run with no course file: the katas that counted in the last run into `out`. Results from before there was a
 * record are taken into one, so that they are kept like any others.
 */
export async function resumeFolder(out: string): Promise<string[]> {
  const results = earlierResults(out);
  if (!results || results.course || results.shard) return [];
  const plan = { specs: [] };
  if (!existsSync(recordFile(plan, out))) {
    const gradedAt = statSync(path.join(out, 'results.json')).mtime;
    (await markClass(results, plan, { out, gradedAt })).book?.record.save();
  }
  return kataColumns(results).flatMap(({ id, isExtra }) => (isExtra ? [] : id));
}
