import { posix } from 'node:path';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import { isSettings, isWork } from '../../grading/intake/file-names.ts';
import { importedFiles } from '../../grading/intake/project/imported-files.ts';
import { textAt } from '../../grading/intake/project/paths.ts';
import { readProject } from '../../grading/intake/project/read-project.ts';
import { commentsIn } from '../../grading/intake/cutting/cut-script.ts';
import { gist } from '../../grading/intake/cutting/giveaways.ts';
import { Script } from '../../grading/intake/cutting/script.ts';
import type { Files } from '../../grading/intake/work.ts';
import { type LabSides, testData } from '../hold-back/test-data.ts';
import { type Searched, searchedFile } from './searched-file.ts';

const MAIN = /^(src\/)?(app|index|main)\.[jt]sx?$|^(public\/)?index\.html$/i;

/**
 * A starter's files as they are handed out, under `home`. What the task or a basic check needs is stated. The rest is
 * loose: the tests' comments, and each file that nothing imports and the brief does not name.
 */
export function searchedStarter(
  handed: Files,
  { checks, lab }: Pick<Manifest, 'checks' | 'lab'>,
  sides: LabSides,
  home = '',
): { files: Searched[]; strayData: string | undefined } {
  const [names, theirs] = [[...handed.keys()], lab?.files ?? []];
  const { project } = readProject(sides.starter, '');
  const importsOf = (files: Files, starts: readonly string[]): string[] =>
    starts.flatMap((name) => [...importedFiles(files, project, name)]);
  // The brief's "App.js" is the one nearest the top.
  const isNamed = (name: string): boolean =>
    sides.brief.includes(posix.basename(name)) &&
    !names.some((other) => other.length < name.length && posix.basename(other) === posix.basename(name));
  const data = sides.solution.size > 0 ? testData(sides, theirs) : [];
  const starts = [
    ...checks.flatMap(({ test, edge }) => (test && !edge ? test.file : [])),
    ...(lab?.setup ?? []),
    ...theirs.filter((name) => /__mocks__\/|\.snap$/.test(name)),
    ...importsOf(sides.starter, theirs).filter((name) => !theirs.includes(name) && !data.includes(name)),
    ...names.filter((name) => MAIN.test(name) || isSettings(name) || (isWork(name) && isNamed(name))),
  ];
  // The solution may import what the starter only gives.
  const main = [...sides.solution.keys()].filter((name) => starts.includes(name) && !theirs.includes(name));
  const solved = importsOf(sides.solution, main);
  const needed = new Set(importsOf(handed, [...starts, ...solved]));
  const files = [...handed].map(([name, bytes]): Searched => {
    const file = searchedFile(home + name, bytes, !needed.has(name));
    if (!needed.has(name) || !theirs.includes(name)) return file;
    const comments = commentsIn(new Script(name, textAt(handed, name))).map(({ value }) => gist(value));
    const stated = comments.reduce((code, comment) => code.replace(comment, ''), file.gist);
    return { ...file, loose: comments.join(''), stated };
  });
  const stillUsed = importsOf(handed, theirs);
  // What the solution's page says is the task's own wording, which any note may give.
  const wording = gist(solved.map((name) => textAt(sides.solution, name)).join('\n'));
  files.push({ name: '', gist: '', loose: '', stated: wording });
  return { files, strayData: data.find((name) => handed.has(name) && !stillUsed.includes(name)) };
}
