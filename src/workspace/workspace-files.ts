import { readFileSync } from 'node:fs';
import path from 'node:path';
import { LOCKFILE } from '../grading/bundle/packages/locked-tree.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../grading/catalog/roots.ts';
import { runsTestFiles } from '../grading/intake/starter.ts';
import { jsonText } from '../reports/json.ts';
import { copyOf, type FileSet } from './file-set.ts';
import { lockfile } from './lockfile.ts';
import { tarball } from './tarball.ts';
import { WORKSPACE_FILE, WORKSPACE_VERSION, type WorkspaceFile } from './workspace-file.ts';
import { TARBALL, workspaceManifest } from './workspace-manifest.ts';

/** What a student's workspace and a candidate's pack share. `harness` is the package that it installs. */
export async function workspaceFiles(
  katas: readonly Kata[],
  harness: FileSet,
  interview?: WorkspaceFile['interview'],
): Promise<FileSet> {
  const about: WorkspaceFile = { version: WORKSPACE_VERSION, katas: katas.map(({ id }) => id), interview };
  const [own, packed] = [workspaceManifest(katas, interview !== undefined), await tarball(harness)];
  const lock = lockfile(own, packed, katas);
  return [
    [WORKSPACE_FILE, jsonText(about)],
    ['package.json', jsonText(own)],
    ...(lock ? [[LOCKFILE, jsonText(lock)] satisfies FileSet[number]] : []),
    ['tsconfig.json', template('tsconfig.json')],
    // npm drops or renames dotfiles when it installs a package, so the templates have no dot.
    ['.gitignore', template('gitignore')],
    ['.gitattributes', template('gitattributes')],
    ['.vscode/settings.json', template('vscode-settings.json')],
    ['.devcontainer/devcontainer.json', template('devcontainer.json')],
    [TARBALL, packed],
    ...copyOf(path.join(PACKAGE_ROOT, 'exercises', 'README.md'), 'exercises/README.md'),
    ...katas.flatMap(({ id, paths }) => [
      ...starterIn(harness, id),
      ...copyOf(paths.brief, `exercises/${id}/README.md`),
    ]),
  ];
}

/** The starter that the harness carries, since that of a lab in a pack has lost its held-back tests. */
function starterIn(harness: FileSet, id: string): FileSet {
  const folder = `graders/${id}/starter/`;
  return harness
    .filter(([name]) => name.startsWith(folder))
    .map(([name, content]) => [`exercises/${id}/${name.slice(folder.length)}`, content]);
}

/** A file of templates/workspace, with each `{{name}}` filled in. */
export function template(name: string, values: Record<string, string> = {}): string {
  const text = readFileSync(path.join(PACKAGE_ROOT, 'templates', 'workspace', name), 'utf8');
  return text.replace(/\{\{(\w+)\}\}/g, (whole, key: string) => values[key] ?? whole);
}

/** For a README: a numbered list that links to the briefs, and the rules that hold beside them. */
export function kataList(katas: readonly Kata[]): string {
  const links = katas.map(
    ({ id, title, lab }, index) =>
      `${index + 1}. [${title}](exercises/${id}/README.md)${lab ? ' (a lab)' : ''}`,
  );
  const aLab = katas.find(({ lab }) => lab);
  const notes = [
    aLab &&
      'A lab is graded by its own tests. Run its own commands, such as `npm install` and `npm test`, in its folder: ' +
        `\`cd exercises/${aLab.id}\`.`,
    katas.some(({ testing }) => testing) &&
      'Where you write the tests, [these rules](exercises/README.md#when-you-write-the-tests) apply.',
    !katas.every(runsTestFiles) &&
      `The [rules for every kata](exercises/README.md) apply to ${katas.some(runsTestFiles) ? 'the rest' : 'them all'}.`,
  ];
  return [links.join('\n'), ...notes].filter(Boolean).join('\n\n');
}
