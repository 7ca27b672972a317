import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { removeTree } from '../../disk/files.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { UsageError } from '../../text/usage-error.ts';
import { type FileMap, fileMap } from '../file-set.ts';
import { basicGrader } from '../hold-back/basic-grader.ts';
import { BASIC_ONLY_FILE } from '../hold-back/basic-only.ts';
import { refuseLeaks } from '../leaks/refuse-leaks.ts';
import { teacherFiles } from '../package-files.ts';
import { hasSolutions, idsIn } from '../papers.ts';
import { writeNewFolder } from '../write-new-folder.ts';
import { kataOf } from './incoming.ts';

/**
 * Another workspace's package without the edge checks of the katas in `toCut`, and without its solutions unless they
 * may stay. Cutting and searching only parse its graders. They are not proved here, since that would run them.
 */
export async function withoutAnswers(
  offered: FileMap,
  toCut: readonly string[],
  mayHaveSolutions: boolean,
): Promise<FileMap> {
  const holdBack = toCut.length > 0;
  if (!holdBack && (mayHaveSolutions || !hasSolutions(offered))) return offered;
  const root = mkdtempSync(path.join(tmpdir(), 'react-katas-update-'));
  try {
    writeNewFolder(
      root,
      [...offered].filter(([name]) => /^(exercises|graders|solutions)\//.test(name)),
    );
    const katas = loadCatalog(root).filter(({ paths }) => paths.root === root);
    const unread = idsIn(offered).find((id) => !katas.some((kata) => kata.id === id));
    if (unread !== undefined) {
      throw new UsageError(
        `This copy of kata cannot take the answers out of the source's "${unread}", so nothing was changed. Ask for a workspace that was made with the same flags as yours.`,
      );
    }
    const whole = katas.filter(({ id }) => toCut.includes(id));
    const asTheyAre = katas.filter((kata) => !whole.includes(kata)).map(({ id }) => id);
    const safeDocs = fileMap(teacherFiles());
    const isAnswer = (name: string): boolean =>
      name.startsWith('solutions/') ||
      (name.startsWith('docs/') && !safeDocs.has(name)) ||
      (holdBack && name.startsWith('graders/') && !asTheyAre.includes(kataOf(name) ?? ''));
    const basic = await Promise.all(whole.map((kata) => basicGrader(kata, { hints: true })));
    const harness = [
      ...[...offered].filter(([name]) => !isAnswer(name)),
      ...basic.flat(),
      ...(holdBack ? [BASIC_ONLY_FILE] : []),
    ];
    refuseLeaks(holdBack ? whole : katas, harness, { holdBack });
    return fileMap(harness);
  } finally {
    removeTree(root);
  }
}
