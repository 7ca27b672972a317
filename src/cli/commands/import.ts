import { importLab, type ImportRequest } from '../../authoring/import/import-lab.ts';
import { huntText, importText } from '../../authoring/import/import-text.ts';
import { findWorkspace } from '../../grading/catalog/roots.ts';
import { trustForWriting } from '../../grading/catalog/trust.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import { inert } from '../../text/inert.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';

export interface ImportFlags extends EngineFlags, Omit<ImportRequest, 'workspace' | 'dir'> {}

export async function importKata(dir: string, flags: ImportFlags): Promise<void> {
  const workspace = findWorkspace();
  trustForWriting(workspace);
  const engine = await createEngine(engineOptions(flags));
  try {
    const imported = await importLab({ ...flags, workspace, dir }, engine);
    console.log(inert(imported.bugs ? huntText(imported) : importText(imported)));
  } finally {
    await engine.close();
  }
}
