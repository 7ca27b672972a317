import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { cleanFiles } from '../../grading/intake/clean-files.ts';
import { isBuildOutput } from '../../grading/intake/file-names.ts';
import type { Files } from '../../grading/intake/work.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { copyOf } from '../../workspace/file-set.ts';

const MOST_NAMED = 5;

/**
 * What to do where `exercises/<id>/` is not the starter. A clone hands out the one, and `kata init` the other, and
 * nothing on disk tells an edited starter from an attempt at the kata.
 */
export function secondStarter({ id, lab, paths }: Kata): string[] {
  const [copy, starter] = [filesIn(path.dirname(paths.brief)), filesIn(paths.starter)];
  const differing = [...new Set([...starter.keys(), ...copy.keys()])].filter((name) => {
    const [a, b] = [copy.get(name), starter.get(name)];
    return !a || !b || Buffer.compare(a, b) !== 0;
  });
  if (differing.length === 0) return [];
  const more = differing.length > MOST_NAMED ? ` and ${differing.length - MOST_NAMED} more` : '';
  const adopt = lab
    ? 'make the same change in the assignment, and import it again'
    : `make the same change in graders/${id}/starter/`;
  return [
    [
      `exercises/${id}/ differs from the starter in ${differing.slice(0, MOST_NAMED).join(', ')}${more}, so students could get either. The grader was still tested as usual.`,
      `If students should get what is in exercises/${id}/, ${adopt}.`,
      `If it is an attempt at the kata, or an older starter, this backs it up and restores the starter: ${kataCommand(`reset ${id}`)}`,
    ].join('\n'),
  ];
}

/** Without the brief, and what an editor, an install or a build leaves. Line ends and encodings do not count. */
function filesIn(dir: string): Files {
  const files = (existsSync(dir) ? copyOf(dir, '.') : [])
    .map(([name, content]) => [path.posix.normalize(name), Buffer.from(content)] as const)
    .filter(([name]) => !isBuildOutput(name.split('/')[0]!));
  return cleanFiles(new Map(files), true);
}
