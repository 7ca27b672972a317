import path from 'node:path';
import { scaffoldKata } from '../../authoring/new/scaffold-kata.ts';
import { findWorkspace, PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { trustForWriting } from '../../grading/catalog/trust.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';

export interface NewFlags {
  track: string;
  blank?: boolean;
}

export function newKata(id: string, { track, blank }: NewFlags): void {
  const workspace = findWorkspace();
  trustForWriting(workspace);
  scaffoldKata(workspace, id, track, { blank });
  const about = blank
    ? 'It is blank: begin with the brief.'
    : 'It is a small working example: change it into yours.';
  console.log(
    inert(`Made the kata "${id}" in ${workspace}. ${about}

  exercises/${id}/  the brief, the lesson, and a copy of the starter to try the kata in
  graders/${id}/    kata.json, the checks and the starter
  solutions/${id}/  the reference, its walkthrough, and right and wrong samples

Verify it on each save:  ${kataCommand(`verify ${id} --watch`)}
The guide:               ${path.join(PACKAGE_ROOT, 'docs', 'authoring.md')}`),
  );
}
