// A paper is what a candidate wrote for the interviewer to read: a note, a test or a transcript.
import { isRead } from '../../grading/intake/file-names.ts';
import { holdsEnv } from '../env-values.ts';

export type PaperKind = 'notes' | 'tests' | 'transcript';

const NOTE = /\.(md|markdown|txt|text|rst|adoc|org|pdf|docx?|odt|rtf)$|(^|\/)(notes?|readme|todo)$/i;
const TRANSCRIPT = /(^|[^a-z])(transcripts?|conversations?|chat(s|gpt|log)?|prompts?)([^a-z]|$)/i;
/** What an assistant's export may be, where an app's own file may be too. */
const EXPORT = /\.(jsonl?|html?|log|ya?ml|png|jpe?g)$|(^|\/)[^./]+$/i;

export function isNote(path: string): boolean {
  return NOTE.test(path);
}

/** `name` is the path within a task's folder, or within the pack for a file that is in no task. */
export function paperKind(name: string, isInTask: boolean): PaperKind | undefined {
  const isPlain = isRead(`paper/${name}`, true) && !holdsEnv(name);
  if (!isPlain) return undefined;
  if (!isRead(`paper/${name}`)) return 'tests';
  const isExport = EXPORT.test(name) && (!isInTask || /transcript/i.test(name));
  if (TRANSCRIPT.test(name) && (isNote(name) || isExport)) return 'transcript';
  return isNote(name) ? 'notes' : undefined;
}
