import type { Item } from '../../../grading/intake/tree.ts';
import type { Upload } from './upload.ts';

const NAME = /^(?<name>.+?)(?:_(?<id>\d+))?_+assignsubmission_(?<plugin>[a-z]+)(?:_(?<file>.*))?$/;

/** Reads `<Full Name>_<participantId>_assignsubmission_file`, a folder or the start of a file's name. */
export function moodleUpload(item: Item): Upload | undefined {
  const { name, id, plugin, file } = NAME.exec(item.name)?.groups ?? {};
  if (name === undefined) return undefined;
  return {
    item,
    owner: name,
    ownerId: id ?? '',
    student: { name, ...(id !== undefined && { moodleParticipantId: id }) },
    fileName: (plugin === 'file' && file) || undefined,
  };
}
