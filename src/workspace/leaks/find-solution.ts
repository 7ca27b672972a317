import { existsSync } from 'node:fs';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { cleanFiles } from '../../grading/intake/clean-files.ts';
import { isScript, isSettings } from '../../grading/intake/file-names.ts';
import { textAt } from '../../grading/intake/project/paths.ts';
import { wholeStarter } from '../../grading/intake/starter.ts';
import { gist } from '../../grading/intake/cutting/giveaways.ts';
import type { Files } from '../../grading/intake/work.ts';
import { copyOf } from '../file-set.ts';
import type { Leak } from './find-held.ts';
import { type Searched, searchedText } from './searched-file.ts';

/** A copy is a whole file of this length, or this share of at least so many lines that the starter lacks. */
const LEAST = { file: 20, line: 8, lines: 4, share: 0.8 };

/** A kata's reference and right samples as text, each under its path in `solutions/<id>/`. */
export function solutionTexts({ paths }: Kata): Map<string, string> {
  const files = existsSync(paths.solution) ? copyOf(paths.solution, '.') : [];
  return new Map(
    files
      .map(([name, bytes]) => [name.slice('./'.length).normalize('NFC'), bytes] as const)
      .filter(([name]) => isScript(name) || /\.(s?css|json)$|^(WALKTHROUGH\.md|faults\.yaml)$/.test(name))
      .map(([name, bytes]) => [name, searchedText(name, bytes)]),
  );
}

/** The starter's file that one of the solution's stands for. Either project may lie in a folder of its own. */
export function counterpart(starter: Files, name: string): string | undefined {
  const tails = name.split('/').map((_, index, names) => names.slice(index).join('/'));
  return [...tails, `src/${name}`].find((one) => starter.has(one));
}

/** The first of `files` that is a copy of a file that the solution adds or changes. */
export function findSolution(
  kata: Kata,
  solution: Map<string, string>,
  files: readonly Searched[],
): Leak | undefined {
  // No part of a review's solution comes from its starter.
  // Tests that the starter gives are no answer, whether or not they count as work.
  const starter: Files = kata.pullRequest ? new Map() : cleanFiles(wholeStarter(kata), true);
  const home = `graders/${kata.id}/starter/`;
  const linesOf = (text: string): string[] =>
    text
      .split('\n')
      .map(gist)
      .filter((line) => line.length >= LEAST.line);
  const worked = new Set([...solution.keys()].flatMap((name) => counterpart(starter, name) ?? []));
  const given = new Set([...worked].flatMap((name) => linesOf(textAt(starter, name))));
  for (const [name, text] of solution) {
    const [whole, begun] = [gist(text), counterpart(starter, name)];
    if (whole.length < LEAST.file || isSettings(name) || kata.lab?.files.includes(begun ?? '')) continue;
    if (begun !== undefined && gist(textAt(starter, begun)).includes(whole)) continue;
    const lines = [...new Set(linesOf(text))].filter((line) => !given.has(line));
    const isCopy = (file: Searched): boolean => {
      const own = file.name.startsWith(home) ? file.name.slice(home.length) : undefined;
      // One week's solution may be the next week's starter.
      if (own === undefined && /^graders\/[^/]+\/starter\//.test(file.name) && file.loose === '')
        return false;
      if (own !== undefined && !kata.pullRequest && begun === undefined && wasMoved(own, name)) return false;
      if (file.gist.includes(whole)) return true;
      const found = lines.filter((line) => file.loose.includes(line));
      return lines.length >= LEAST.lines && found.length >= lines.length * LEAST.share;
    };
    const copy = files.find(isCopy);
    if (copy) return { name: copy.name, what: `a copy of solutions/${kata.id}/${name}` };
  }
  return undefined;
}

/** Whether the solution may only have moved or renamed a file that the starter gives. */
function wasMoved(from: string, to: string): boolean {
  const top = (name: string): string => /^[^/]*\//.exec(name)?.[0] ?? '';
  return (
    !/solution|solved|answer/i.test(from) && (top(from) === top(to) || top(from) === '' || top(to) === '')
  );
}
