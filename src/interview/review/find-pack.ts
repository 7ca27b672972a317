import { diskItem } from '../../grading/intake/disk-item.ts';
import { isReadableArchive } from '../../grading/intake/file-names.ts';
import { isInside } from '../../grading/intake/project-places.ts';
import { itemsOf, survey } from '../../grading/intake/survey.ts';
import { folderOf, type Folder } from '../../grading/intake/tree.ts';
import type { Limits } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';
import { WORKSPACE_FILE } from '../../workspace/workspace-file.ts';
import { RECORD } from '../record/events.ts';

/** The top of the one pack or hand-in at `path`, however it was wrapped or zipped. Failing that, `path` itself. */
export async function findPack(path: string, limits: Limits): Promise<Folder> {
  const root = diskItem(path);
  if (root.kind === 'file' && !isReadableArchive(root.name)) {
    throw new UsageError(
      `"${path}" is neither a folder nor a .zip file. Name hand-in.zip, or the pack's folder.`,
    );
  }
  const { places } = await survey(root, limits);
  const packs = places.filter((place) => {
    const has = (name: string): boolean => itemsOf(place).some((item) => item.name === name);
    return has(WORKSPACE_FILE) || (has(RECORD.folder) && has('exercises'));
  });
  // A pack's folder holds its own hand-in.zip, which is no second candidate.
  const [first, second] = packs.filter((pack) => !packs.some((outer) => isInside(pack, outer)));
  if (first && second) {
    throw new UsageError(
      `"${path}" holds more than one hand-in: ${first.path} and ${second.path}. Give the path of each.`,
    );
  }
  const { content } = first ?? places[0]!;
  if ('refusal' in content) throw new UsageError(content.refusal.message);
  return folderOf(content.folder.name, content.items);
}
