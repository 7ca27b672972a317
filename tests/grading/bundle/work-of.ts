import type { Builder } from '../../../src/grading/bundle/bundle-work.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { runStyleTool } from '../../../src/grading/engine/worker/run-style-tool.ts';
import { NO_PROJECT } from '../../../src/grading/intake/project/project.ts';
import type { ReadyWork } from '../../../src/grading/intake/work.ts';

/** Builds in this process, styles and all. */
export const BUILDER: Builder = { workspace: PACKAGE_ROOT, runStyleTool: async (job) => runStyleTool(job) };

/** Work from an App.tsx's text, or from several files of which the first is the entry. */
export function workOf(files: string | Record<string, string>): ReadyWork {
  const entries = Object.entries(typeof files === 'string' ? { 'App.tsx': files } : files);
  return {
    files: new Map(entries.map(([name, text]) => [name, Buffer.from(text)])),
    entry: entries[0]![0],
    project: NO_PROJECT,
    untouched: false,
    notes: [],
  };
}
