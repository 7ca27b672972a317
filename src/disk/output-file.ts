import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { backUp, whenFree } from './files.ts';
import { digestOf, ledgerText, lostSubject, readLedger, refuseOthersFiles } from './ledger.ts';
import { userPath } from './user-folder.ts';

/** A lone file that a command writes, such as a report. Its ledger is the user's, so nothing is left beside it. */
export interface OutputFile {
  /** An absolute path. */
  file: string;
  /** What this command's files have in them, for one that has no ledger. */
  sign: RegExp;
}

/** Refuses a file that is someone's own. Call it before any work. */
export function checkOutputFile({ file, sign }: OutputFile): void {
  if (!holdsAnything(file)) return;
  const looksOurs = (): boolean => sign.test(readFileSync(file, 'latin1'));
  refuseOthersFiles(path.dirname(file), [path.basename(file)], readLedger(ledgerOf(file)), looksOurs);
}

/** Writes it whole or not at all. Returns the folder that keeps a copy of the earlier one, if that may be of other `subjects`. */
export function writeOutputFile(
  output: OutputFile,
  subjects: readonly string[],
  content: string | Uint8Array,
): string | undefined {
  const { file } = output;
  if (isStream(file)) {
    writeFileSync(file, content);
    return undefined;
  }
  checkOutputFile(output);
  const [dir, name] = [path.dirname(file), path.basename(file)];
  const ledger = readLedger(ledgerOf(file));
  const isLost =
    holdsAnything(file) &&
    (!ledger || lostSubject(ledger, subjects) !== undefined) &&
    digestOf(readFileSync(file)) !== digestOf(content);
  const backup = isLost ? backUp(dir, 'results', dir, [name]) : undefined;
  mkdirSync(dir, { recursive: true });
  whenFree(() => writeFileAtomic.sync(file, Buffer.from(content)));
  try {
    mkdirSync(path.dirname(ledgerOf(file)), { recursive: true });
    writeFileSync(ledgerOf(file), ledgerText(subjects, [[name, digestOf(content)]]));
  } catch {
    // With no home folder to write to, the next run keeps a copy.
  }
  return backup;
}

function holdsAnything(file: string): boolean {
  return !isStream(file) && Boolean(statSync(file, { throwIfNoEntry: false })?.size);
}

function isStream(file: string): boolean {
  return /^\/dev\/(std|fd\/)/.test(file) || statSync(file, { throwIfNoEntry: false })?.isFile() === false;
}

function ledgerOf(file: string): string {
  return userPath('written', `${digestOf(file)}.json`);
}
