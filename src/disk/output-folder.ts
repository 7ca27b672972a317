import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../text/usage-error.ts';
import { backUp } from './files.ts';
import {
  digestOf,
  isAsWritten,
  type Ledger,
  ledgerText,
  lostSubject,
  readLedger,
  refuseOthersFiles,
} from './ledger.ts';
import { filesIn, LEDGER, replaceFiles } from './replace-files.ts';

/** A folder that a command writes its results to, and may write to again. */
export interface OutputFolder {
  dir: string;
  /** Whose results go there, in words that fit "holds …". */
  subjects: readonly string[];
  /** The paths that the command may write, with forward slashes. */
  names: readonly string[];
  /** For a folder with no ledger: whether this command may have written that file. */
  looksOurs(name: string): boolean;
}

/** Refuses a folder where anything would be lost. Call it before any work. */
export function checkOutputFolder(output: OutputFolder): void {
  const { dir, subjects, names } = output;
  const refuse = (why: string): UsageError =>
    new UsageError(`--out "${dir}" ${why}. Name a new or empty folder.`);
  if (statSync(dir, { throwIfNoEntry: false })?.isDirectory() === false) throw refuse('is a file');
  const ledger = folderLedger(dir);
  const lost = ledger && present(dir, Object.keys(ledger.files)).length > 0 && lostSubject(ledger, subjects);
  if (lost) throw refuse(`holds ${lost}, which would be lost`);
  refuseOthersFiles(dir, present(dir, names), ledger, (name) => output.looksOurs(name));
}

/**
 * Replaces what an earlier run wrote with what `write` puts in the folder that it is handed, or changes nothing.
 * Returns the folder that keeps a copy of the earlier files, if no ledger could vouch for them or `keepsCopy` asks.
 */
export async function replaceOutput(
  output: OutputFolder,
  write: (fresh: string) => Promise<void>,
  keepsCopy = false,
): Promise<string | undefined> {
  checkOutputFolder(output);
  const { dir, subjects, names } = output;
  const ledger = folderLedger(dir);
  const old = ledger
    ? present(dir, Object.keys(ledger.files)).filter((name) => isAsWritten(dir, name, ledger))
    : present(dir, names);
  return replaceFiles(dir, [...old, LEDGER], async (fresh) => {
    await write(fresh);
    const files = (await filesIn(fresh))
      .sort()
      .map((name): [string, string] => [name, digestOf(readFileSync(path.join(fresh, name)))]);
    writeFileSync(path.join(fresh, LEDGER), ledgerText(subjects, files));
    return (keepsCopy || !ledger) && old.length > 0 ? backUp(dir, 'results', dir, old) : undefined;
  });
}

export function folderLedger(dir: string): Ledger | undefined {
  return readLedger(path.join(dir, LEDGER));
}

/** A ledger may come from anywhere, so it can name nothing outside its folder. */
function present(dir: string, names: readonly string[]): string[] {
  return names.filter((name) => !name.split(/[\\/]/).includes('..') && existsSync(path.join(dir, name)));
}
