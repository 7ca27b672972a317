import { LOCKFILE } from '../grading/bundle/packages/locked-tree.ts';
import { briefStageFaults, briefUpTo } from '../grading/catalog/brief-stages.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { decodeText } from '../grading/intake/decode-text.ts';
import { jsonText } from '../reports/json.ts';
import { UsageError } from '../text/usage-error.ts';
import { type FileMap, fileMap, type FileSet, filesUnder } from './file-set.ts';
import { lockfile } from './lockfile.ts';
import { sharedPapers } from './papers.ts';
import { tarball } from './tarball.ts';
import { WORKSPACE_FILE, WORKSPACE_VERSION, type WorkspaceFile } from './workspace-file.ts';
import { TARBALL, workspaceManifest } from './workspace-manifest.ts';

/** What a student's workspace and a candidate's pack share. `harness` is the package that it installs. */
export async function workspaceFiles(
  katas: readonly Kata[],
  harness: FileSet,
  interview?: WorkspaceFile['interview'],
): Promise<FileSet> {
  const [ids, carried] = [katas.map(({ id }) => id), fileMap(harness)];
  const about: WorkspaceFile = { version: WORKSPACE_VERSION, katas: ids, interview };
  const [own, packed] = [workspaceManifest(katas, interview !== undefined), await tarball(harness)];
  const lock = lockfile(own, packed, katas, interview !== undefined);
  return [
    [WORKSPACE_FILE, jsonText(about)],
    ['package.json', jsonText(own)],
    ...(lock ? [[LOCKFILE, jsonText(lock)] satisfies FileSet[number]] : []),
    [TARBALL, packed],
    ...ids.flatMap((id) =>
      [...starterIn(carried, id)].map(([name, bytes]): FileSet[number] => [`exercises/${id}/${name}`, bytes]),
    ),
    ...new Map([...sharedPapers(carried, ids), ...(interview ? firstStages(katas, carried) : [])]),
  ];
}

/** A candidate's briefs begin with their first stage alone. The whole ones stay in the package. */
function firstStages(katas: readonly Kata[], harness: FileMap): [string, Buffer][] {
  return katas
    .filter(({ stages }) => stages)
    .map((kata) => {
      const name = `exercises/${kata.id}/README.md`;
      const brief = decodeText(harness.get(name)!);
      const [fault] = briefStageFaults(kata, brief);
      if (fault) throw new UsageError(`${fault} Nothing was made.`);
      return [name, Buffer.from(briefUpTo(brief, 1))];
    });
}

/** The starter that the harness carries, since that of a lab in a pack has lost its held-back tests. */
export function starterIn(harness: FileMap, id: string): FileMap {
  const starter = filesUnder(harness, `graders/${id}/starter/`);
  // The brief has that place.
  starter.delete('README.md');
  return starter;
}
