import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { isClutter } from '../../grading/intake/file-names.ts';
import { MB } from '../../grading/intake/over-limit.ts';
import { readFault } from '../../grading/intake/tree.ts';
import type { FileSet } from '../../workspace/file-set.ts';
import { holdsEnv } from '../env-values.ts';
import { type DiskFile, type LeftOut, surveyDisk } from '../survey-disk.ts';
import { GIVEN_FILE, givenFiles, isAsGiven, isMachinery, placeOf } from './given.ts';
import { foldLeftOut } from './left-out.ts';
import { paperKind } from './paper-kinds.ts';

export const PAPER_LIMITS = { files: 200, eachMb: 5, allMb: 20 };

interface Gathered {
  /** What the hand-in needs beside the work. */
  files: FileSet;
  /** The paths of the candidate's notes, tests and transcripts. */
  papers: string[];
  leftOut: LeftOut[];
}

/** Accounts for each file of a pack that is not as it was sent. `packed` has the work, which is in the hand-in already. */
export function gatherPapers(
  workspace: string,
  katas: readonly Kata[],
  packed: ReadonlySet<string>,
): Gathered {
  const storedAt = path.join(workspace, GIVEN_FILE);
  const stored = existsSync(storedAt) ? readFileSync(storedAt) : undefined;
  const given = givenFiles(katas, stored);
  const survey = surveyDisk(workspace, (folder) => !isMachinery(folder));
  const { files, papers, leftOut }: Gathered = { files: [], papers: [], leftOut: survey.unread };
  let room = PAPER_LIMITS.allMb * MB;

  /** Returns why the file stays behind, if it does. */
  function take({ path: at, location, size }: DiskFile): string | undefined {
    const { kata, name } = placeOf(at, katas);
    const kind = paperKind(name, kata !== undefined);
    const isSmall = size <= PAPER_LIMITS.eachMb * MB;
    if (isSmall && given.has(at) && isAsGiven(readFileSync(location), given.get(at))) return undefined;
    if (!packed.has(at)) {
      if (!kind) return whyNoPaper(at, kata);
      if (!isSmall) return `is larger than ${PAPER_LIMITS.eachMb} MB`;
      if (size > room || files.length >= PAPER_LIMITS.files)
        return `is past the limit of ${PAPER_LIMITS.files} files or ${PAPER_LIMITS.allMb} MB for notes, tests and transcripts`;
      files.push([at, readFileSync(location)]);
      room -= size;
    }
    if (kind) papers.push(at);
    return undefined;
  }

  // The smallest first, so that one long transcript cannot crowd out the notes.
  for (const file of survey.files.filter((one) => !isMachinery(one.path)).sort((a, b) => a.size - b.size)) {
    try {
      const why = take(file);
      if (why) leftOut.push({ path: file.path, why });
    } catch (error) {
      leftOut.push({ path: file.path, why: `could not be read (${readFault(error)})` });
    }
  }
  if (stored) files.push([GIVEN_FILE, stored]);
  return { files, papers: papers.sort(), leftOut: foldLeftOut(leftOut) };
}

function whyNoPaper(at: string, kata: Kata | undefined): string {
  if (holdsEnv(at)) return 'may hold private values';
  if (at.split('/').some((name) => isClutter(name, true))) return "is hidden, or an editor's copy";
  return kata ? 'is not read by the review' : "is in no task's folder, and is no note, test or transcript";
}
