import { readFileSync } from 'node:fs';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import { cutLab } from '../../grading/intake/cutting/held-back.ts';
import { UsageError } from '../../text/usage-error.ts';
import { GRADER } from '../../grading/bundle/bundle-grader.ts';
import type { FileSet } from '../file-set.ts';
import { edgeCode } from '../hold-back/basic-grader.ts';
import { findHeld, heldTitles, type Leak } from './find-held.ts';
import { counterpart, findSolution, solutionTexts } from './find-solution.ts';
import { type Searched, searchedFile } from './searched-file.ts';
import { searchedStarter } from './searched-starter.ts';

/**
 * Searches the package that a workspace or a pack carries for each kata's solution and, with `holdBack`, for what
 * `basicGrader` cut. The starters and briefs that lie beside the package are copies of those in it.
 */
export function refuseLeaks(
  katas: readonly Kata[],
  harness: FileSet,
  { holdBack }: { holdBack?: boolean },
): void {
  // The scaffold is where every new kata comes from, so it is no copy of one.
  const carried = [...new Map(harness)].filter(([name]) => !name.startsWith('templates/kata/'));
  const parts = katas.map((kata) => ({ kata, ...partsOf(kata, carried) }));
  const files: Searched[] = [
    ...parts.flatMap((part) => part.files),
    ...carried
      .filter(([name]) => !/^graders\/[^/]+\/starter\//.test(name))
      .map(([name, content]) =>
        searchedFile(name, content, !holdBack && /^graders\/(?!.*\/kata\.json$)/.test(name)),
      ),
  ];
  for (const { kata, solution, strayData } of parts) {
    // A brief or a hint may give what code it likes.
    refuse(
      kata,
      findSolution(
        kata,
        solution,
        files.filter(({ name }) => !/^exercises\/|^graders\/[^/]+\/kata\.json$/.test(name)),
      ),
    );
    if (!holdBack) continue;
    const home = `graders/${kata.id}/${kata.lab ? 'starter/' : ''}`;
    const cut = kata.lab ? cutLab(starterFiles(kata), kata).pieces : edgeCode(kata);
    const pieces = cut.map((piece) => ({ ...piece, file: home + piece.file }));
    // Two graders may have a check in common, such as that the work compiles.
    const others = kata.lab
      ? files
      : files.filter(({ name }) => name.startsWith(home) || !name.endsWith(`/${GRADER}`));
    refuse(kata, findHeld({ pieces, titles: heldTitles(kata) }, others));
    if (strayData === undefined) continue;
    throw new UsageError(
      `${home}${strayData} is data that only held-back tests use, but kata.json counts it as the student's, so nothing was made. Import the lab again.`,
    );
  }
}

function partsOf(
  kata: Kata,
  carried: FileSet,
): ReturnType<typeof searchedStarter> & { solution: Map<string, string> } {
  const [home, whole, solution] = [`graders/${kata.id}/starter/`, starterFiles(kata), solutionTexts(kata)];
  const sides = {
    starter: whole,
    solution: new Map(
      [...solution].map(([name, text]) => [counterpart(whole, name) ?? name, Buffer.from(text)]),
    ),
    brief: decodeText(readFileSync(kata.paths.brief)),
  };
  const handed = carried
    .filter(([name]) => name.startsWith(home))
    .map(([name, content]) => [name.slice(home.length), Buffer.from(content)] as const);
  return { solution, ...searchedStarter(new Map(handed), kata, sides, home) };
}

function refuse({ lab }: Kata, leak: Leak | undefined): void {
  if (!leak) return;
  const isImported = lab && leak.name.includes('/starter/');
  throw new UsageError(
    `${leak.name} holds ${leak.what}, so nothing was made. ` +
      (isImported
        ? 'Take that out of the assignment, or have git ignore the file, and import the lab again.'
        : 'Take that out, or delete the file, and run the same command again.'),
  );
}
