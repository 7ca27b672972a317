import { existsSync } from 'node:fs';
import { loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { inert } from '../../text/inert.ts';
import { proveBasicGraders } from '../../workspace/hold-back/prove-basic-grader.ts';
import { studentWorkspace } from '../../workspace/student-workspace.ts';
import { refuseIfUsed, writeNewFolder } from '../../workspace/write-new-folder.ts';

export interface InitFlags {
  katas?: string;
  solutions: boolean;
  holdBack?: boolean;
}

export async function init(dir: string, flags: InitFlags): Promise<void> {
  const catalog = loadCatalog();
  const katas = flags.katas === undefined ? catalog : selectKatas(catalog, [flags.katas]);
  const { holdBack } = flags;
  const solutions = flags.solutions && !holdBack && katas.some(({ paths }) => existsSync(paths.solution));
  refuseIfUsed(dir);
  const files = await studentWorkspace(katas, { solutions, holdBack });
  if (holdBack) await proveBasicGraders(katas);
  writeNewFolder(dir, files);
  const edges = katas.flatMap(({ checks }) => checks.filter(({ edge }) => edge)).length;
  const held = holdBack
    ? `\nEdge checks held back: ${edges}. Grade the class from here, where they are.`
    : '';
  const count = katas.length === 1 ? '1 kata' : `${katas.length} katas`;
  console.log(
    inert(`Made a workspace with ${count}, ${solutions ? 'with' : 'without'} solutions.${held} To begin:

  cd ${/^[\w./\\:-]+$/.test(dir) ? dir : `"${dir}"`}
  npm install
  npm start`),
  );
}
