import path from 'node:path';
import { scaffoldKata } from '../../authoring/new/scaffold-kata.ts';
import { findWorkspace, PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { trustForWriting } from '../../grading/catalog/trust.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';

export function newKata(id: string, { track }: { track: string }): void {
  const workspace = findWorkspace();
  trustForWriting(workspace);
  scaffoldKata(workspace, id, track);
  console.log(
    inert(`Made the kata "${id}" in ${workspace}. It is a small working example: change it into yours.

  exercises/${id}/  the brief, and the student's copy of the starter
  graders/${id}/    kata.json, the checks and the starter
  solutions/${id}/  the reference, its walkthrough, and right and wrong samples

Prove it after each change:  ${kataCommand(`verify ${id}`)}
The guide:                   ${path.join(PACKAGE_ROOT, 'docs', 'authoring.md')}`),
  );
}
