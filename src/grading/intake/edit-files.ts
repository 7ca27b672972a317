import { didYouMean } from '../../text/did-you-mean.ts';
import type { Bug } from '../catalog/test-fields.ts';
import { textAt } from './project/paths.ts';
import type { Files } from './work.ts';

/**
 * Applies the edits in order, or says why one does not fit. Each `find` must match exactly once, so that no edit drifts
 * unnoticed. One that names no file is for `entry`.
 */
export function editFiles(files: Files, edits: Readonly<Bug>, entry = ''): Files | string {
  const edited = new Map(files);
  for (const { file = entry, find, replace } of edits) {
    if (!edited.has(file)) return `there is no file ${file}.${didYouMean(file, [...files.keys()])}`;
    const parts = textAt(edited, file).split(find);
    if (parts.length !== 2)
      return `this text is in ${file} ${parts.length - 1} times, and must be there exactly once:\n${find}`;
    edited.set(file, new TextEncoder().encode(parts.join(replace)));
  }
  return edited;
}
