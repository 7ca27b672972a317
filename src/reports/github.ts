import { appendFileSync, existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { isWithin } from '../disk/paths.ts';
import { slashPath } from '../disk/slash-path.ts';
import type { Results } from '../grading/results/schema.ts';
import { inert } from '../text/inert.ts';

interface GitHubOptions {
  /** The kata's folder on disk, so that an annotation can point at a line. */
  workDir?: (kataId: string) => string | undefined;
  env?: NodeJS.ProcessEnv;
  /** The runner reads both streams, and stdout may be carrying JSON. */
  log?: { write(text: string): unknown };
}

/** Under GitHub Actions, prints annotations and adds to the step's summary. Elsewhere it does nothing. */
export async function reportToGitHub(results: Results, options: GitHubOptions = {}): Promise<void> {
  const { workDir, env = process.env, log = process.stderr } = options;
  if (env.GITHUB_ACTIONS !== 'true') return;
  const { annotations } = await import('./annotations.ts');
  const { stepSummary, SUMMARY_BYTES } = await import('./step-summary.ts');

  const locate = (kataId: string, file: string): string | undefined => {
    const folder = workDir?.(kataId);
    return folder && pathInside(env.GITHUB_WORKSPACE ?? '.', path.resolve(folder, file));
  };
  for (const line of annotations(results, locate)) log.write(`${line}\n`);

  const summary = env.GITHUB_STEP_SUMMARY;
  if (!summary) return;
  try {
    const used = statSync(summary, { throwIfNoEntry: false })?.size ?? 0;
    appendFileSync(summary, stepSummary(results, SUMMARY_BYTES - used));
  } catch (error) {
    // In a container the runner's file may be out of reach. The marks stand without it.
    log.write(inert(`The step summary was not written: ${(error as Error).message}\n`));
  }
}

function pathInside(root: string, file: string): string | undefined {
  return isWithin(root, file) && existsSync(file) ? slashPath(root, file) : undefined;
}
