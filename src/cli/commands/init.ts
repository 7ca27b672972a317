import { existsSync } from 'node:fs';
import { hasEdgeCheck } from '../../grading/catalog/edge-checks.ts';
import { type Kata, loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { inert } from '../../text/inert.ts';
import { typed } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { proveBasicGraders } from '../../workspace/hold-back/prove-basic-grader.ts';
import { studentWorkspace } from '../../workspace/student-workspace.ts';
import { refuseIfUsed, writeNewFolder } from '../../workspace/write-new-folder.ts';

export interface InitFlags {
  katas?: string;
  solutions?: boolean;
  holdBack?: boolean;
}

export async function init(dir: string, flags: InitFlags): Promise<void> {
  const { holdBack } = flags;
  if (flags.solutions && holdBack) {
    throw new UsageError(
      'The solutions would answer the checks that are held back, so nothing was made. Give --solutions or --hold-back, not both.',
    );
  }
  const catalog = loadCatalog();
  const katas = flags.katas === undefined ? catalog : selectKatas(catalog, [flags.katas]);
  const solutions = flags.solutions === true && katas.some(({ paths }) => existsSync(paths.solution));
  refuseIfUsed(dir);
  const files = await studentWorkspace(katas, { solutions, holdBack });
  if (holdBack) await proveBasicGraders(katas);
  writeNewFolder(dir, files);
  const held = holdBack ? heldBackLines(katas) : wholeLabLines(katas);
  const count = katas.length === 1 ? '1 kata' : `${katas.length} katas`;
  const made = `Made a workspace with ${count}, ${solutions ? 'with' : 'without'} solutions.`;
  console.log(
    inert(`${[made, ...held, 'To begin:'].join(held.length > 0 ? '\n' : ' ')}

  cd ${typed(dir)}
  npm install
  npm start`),
  );
}

/** An autograder needs a lab's edge tests, but unlike a kata's checks they hold fixed answers. */
function wholeLabLines(katas: readonly Kata[]): string[] {
  return katas
    .filter(({ lab, checks }) => lab && hasEdgeCheck(checks))
    .map(({ id }) => `It has the edge tests of ${id}, so it is for grading. For students, add --hold-back.`);
}

function heldBackLines(katas: readonly Kata[]): string[] {
  const edges = katas.flatMap(({ checks }) => checks.filter(({ edge }) => edge)).length;
  const whole = katas.filter(({ checks }) => !hasEdgeCheck(checks)).map(({ id }) => id);
  const lines =
    edges > 0 ? [`Edge checks held back: ${edges}. Grade the class from here, where they are.`] : [];
  if (whole.length === 0) return lines;
  return [
    ...lines,
    `No check of ${whole.join(', ')} is held back. To hold one back, set "edge": true on it in ` +
      `graders/${whole.length === 1 ? whole[0] : '<id>'}/kata.json, and make the workspace again.`,
  ];
}
