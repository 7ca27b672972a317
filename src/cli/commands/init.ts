import { existsSync } from 'node:fs';
import { loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { inert } from '../../text/inert.ts';
import { studentWorkspace } from '../../workspace/student-workspace.ts';
import { writeNewFolder } from '../../workspace/write-new-folder.ts';

export interface InitFlags {
  katas?: string;
  solutions: boolean;
}

export async function init(dir: string, flags: InitFlags): Promise<void> {
  const catalog = loadCatalog();
  const katas = flags.katas === undefined ? catalog : selectKatas(catalog, [flags.katas]);
  const solutions = flags.solutions && katas.some(({ paths }) => existsSync(paths.solution));
  writeNewFolder(dir, await studentWorkspace(katas, { solutions }));
  const count = katas.length === 1 ? '1 kata' : `${katas.length} katas`;
  console.log(
    inert(`Made a workspace with ${count}, ${solutions ? 'with' : 'without'} solutions. To begin:

  cd ${/^[\w./\\:-]+$/.test(dir) ? dir : `"${dir}"`}
  npm install
  npm start`),
  );
}
