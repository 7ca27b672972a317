import { gunzipSync, unzipSync } from 'fflate';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { isArchive, isMedia, isZip } from '../../grading/intake/file-names.ts';
import { gist } from '../../grading/intake/cutting/giveaways.ts';
import { UsageError } from '../../text/usage-error.ts';

/** A file that is about to be handed out, as the gist of its text. */
export interface Searched {
  name: string;
  gist: string;
  /** What it tells students on purpose. */
  stated: string;
  /** What no student needs: all of a note or a backup, and nothing of the code that runs. */
  loose: string;
}

export function searchedFile(name: string, content: Uint8Array | string, isLoose: boolean): Searched {
  const all = gist(searchedText(name, content));
  return { name, gist: all, stated: isLoose ? '' : all, loose: isLoose ? all : '' };
}

/** The text that a person could get from a file, which may be an archive. */
export function searchedText(name: string, content: Uint8Array | string): string {
  if (typeof content === 'string') return content;
  if (isMedia(name)) return '';
  const inner = unpacked(name, content);
  return inner ? inner.map(([one, bytes]) => searchedText(one, bytes)).join('\n') : decodeText(content);
}

function unpacked(name: string, bytes: Uint8Array): [string, Uint8Array][] | undefined {
  const refusal = new UsageError(
    `${name} is an archive that cannot be searched for answers, so nothing was made. Delete it, or put a zip in its place.`,
  );
  try {
    if (isZip(name)) return Object.entries(unzipSync(bytes));
    if (/\.t?gz$/i.test(name)) return [['', gunzipSync(bytes)]];
  } catch {
    throw refusal;
  }
  // A tar holds its files as they are.
  if (isArchive(name) && !/\.tar$/i.test(name)) throw refusal;
  return undefined;
}
