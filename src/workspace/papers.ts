// The files of a workspace that are not the student's work. Each is made from the package that the workspace
// carries, so an update can make the old ones again, and see what their owner has changed.
import * as z from 'zod';
import { decodeText } from '../grading/intake/decode-text.ts';
import type { FileMap } from './file-set.ts';
import { BASIC_ONLY } from './hold-back/basic-only.ts';

/** npm drops or renames dotfiles when it installs a package, so the templates have no dot. */
const SETTINGS = {
  'tsconfig.json': 'templates/workspace/tsconfig.json',
  '.gitignore': 'templates/workspace/gitignore',
  '.gitattributes': 'templates/workspace/gitattributes',
  '.vscode/settings.json': 'templates/workspace/vscode-settings.json',
  '.devcontainer/devcontainer.json': 'templates/workspace/devcontainer.json',
};

/** As much of a kata.json as every release agrees on. */
const Listed = z.object({
  id: z.string(),
  title: z.string(),
  track: z.string(),
  lab: z.object({ files: z.array(z.string()) }).optional(),
  testing: z.unknown().optional(),
  stages: z.array(z.unknown()).optional(),
});
type Listed = z.infer<typeof Listed>;

export function idsIn(harness: FileMap): string[] {
  return [...harness.keys()].flatMap((name) => /^graders\/([\w-]+)\/kata\.json$/.exec(name)?.[1] ?? []);
}

export function listedKata(harness: FileMap, id: string): Listed {
  return Listed.parse(JSON.parse(decodeText(harness.get(`graders/${id}/kata.json`)!)));
}

export function hasSolutions(harness: FileMap): boolean {
  return [...harness.keys()].some((name) => name.startsWith('solutions/'));
}

/** The settings and the briefs, which a candidate's pack has too. */
export function sharedPapers(harness: FileMap, ids: readonly string[]): FileMap {
  const briefs = ['exercises/README.md', ...ids.map((id) => `exercises/${id}/README.md`)];
  return copied(harness, [...Object.entries(SETTINGS), ...briefs.map((name) => [name, name] as const)]);
}

export function studentPapers(
  harness: FileMap,
  ids: readonly string[],
  isAnyHeld = harness.has(BASIC_ONLY),
): FileMap {
  const solutions = isAnyHeld
    ? 'This workspace has no solutions, and only the basic checks. Your mark also counts edge cases, so read every rule of each brief.'
    : hasSolutions(harness)
      ? '`npx kata solution` shows a reference solution beside your own.'
      : 'This workspace was made without solutions.';
  const katas = kataList(ids.map((id) => listedKata(harness, id)));
  return new Map([
    ['README.md', Buffer.from(template(harness, 'student-readme.md', { katas, solutions }))],
    ...copied(harness, [
      ['AGENTS.md', 'templates/workspace/student-agents.md'],
      ['.github/workflows/katas.yml', 'templates/ci/student-workflow.yml'],
      ...ids.map((id) => `exercises/${id}/LESSON.md`).map((name) => [name, name] as const),
    ]),
    ...sharedPapers(harness, ids),
  ]);
}

function copied(harness: FileMap, pairs: (readonly [to: string, from: string])[]): FileMap {
  return new Map(pairs.flatMap(([to, from]) => (harness.has(from) ? [[to, harness.get(from)!]] : [])));
}

/** A file of templates/workspace, with each `{{name}}` filled in. */
export function template(harness: FileMap, name: string, values: Record<string, string> = {}): string {
  const text = String(harness.get(`templates/workspace/${name}`) ?? '');
  return text.replace(/\{\{(\w+)\}\}/g, (whole, key: string) => values[key] ?? whole);
}

/** For a README: a numbered list that links to the briefs, and the rules that hold beside them. */
export function kataList(katas: readonly Listed[]): string {
  const links = katas.map(
    ({ id, title, lab, stages }, index) =>
      `${index + 1}. [${title}](exercises/${id}/README.md)${lab ? ' (a lab)' : ''}${stages ? ` (in ${stages.length} stages)` : ''}`,
  );
  const aLab = katas.find(({ lab }) => lab);
  const plain = katas.filter(({ lab, testing }) => !lab && !testing);
  const notes = [
    aLab &&
      'A lab is graded by its own tests. Run its own commands, such as `npm install` and `npm test`, in its folder: ' +
        `\`cd exercises/${aLab.id}\`.`,
    katas.some(({ testing }) => testing) &&
      'Where you write the tests, [these rules](exercises/README.md#when-you-write-the-tests) apply.',
    plain.length > 0 &&
      `The [rules for every kata](exercises/README.md) apply to ${plain.length < katas.length ? 'the rest' : 'them all'}.`,
  ];
  return [links.join('\n'), ...notes].filter(Boolean).join('\n\n');
}
