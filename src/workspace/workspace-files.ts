import { readFileSync } from 'node:fs';
import path from 'node:path';
import packageJson from '../../package.json' with { type: 'json' };
import { ALLOWED_PACKAGES } from '../grading/bundle/packages/allowed.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../grading/catalog/roots.ts';
import { runsTestFiles } from '../grading/intake/starter.ts';
import { jsonText } from '../reports/json.ts';
import { copyOf, type FileSet } from './file-set.ts';
import { LOCKFILE, lockfile } from './lockfile.ts';
import { tarball } from './tarball.ts';
import { WORKSPACE_FILE, WORKSPACE_VERSION, type WorkspaceFile } from './workspace-file.ts';

export const TARBALL = 'vendor/react-katas.tgz';

/** An editor offers imports and types from the packages that the workspace itself names. */
const FOR_EDITORS = [...ALLOWED_PACKAGES, '@types/react', '@types/react-dom', 'vite', 'vitest'];

/** What a student's workspace and a candidate's pack share. `harness` is the package that it installs. */
export async function workspaceFiles(
  katas: readonly Kata[],
  harness: FileSet,
  interview?: WorkspaceFile['interview'],
): Promise<FileSet> {
  const about: WorkspaceFile = { version: WORKSPACE_VERSION, katas: katas.map(({ id }) => id), interview };
  const [own, packed] = [manifest(interview !== undefined), await tarball(harness)];
  const lock = lockfile(own, packed);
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

function manifest(isPack: boolean): Parameters<typeof lockfile>[0] & Record<string, unknown> {
  const pinned = Object.entries(packageJson.dependencies).filter(([name]) => FOR_EDITORS.includes(name));
  return {
    name: isPack ? 'react-interview' : 'react-katas-workspace',
    private: true,
    type: 'module',
    engines: packageJson.engines,
    scripts: {
      start: 'kata',
      kata: 'kata',
      grade: 'kata grade',
      preview: 'kata preview',
      ...(isPack && { 'hand-in': 'kata interview hand-in' }),
    },
    // These work without their install scripts. Left unsaid, npm greets a beginner with warnings about them.
    allowScripts: { '@parcel/watcher': false, esbuild: false, msw: false },
    // Otherwise npm refuses to add a package that was written for an older React.
    overrides: packageJson.overrides,
    dependencies: Object.fromEntries(
      [...pinned, [packageJson.name, `file:${TARBALL}`] as const].sort(([a], [b]) =>
        a.localeCompare(b, 'en'),
      ),
    ),
  };
}
