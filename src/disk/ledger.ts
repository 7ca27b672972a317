// No command replaces a file that it did not write, or that was edited since. A ledger says what was written.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../text/usage-error.ts';

export interface Ledger {
  version: 1;
  /** Whose results the files hold, or of what. */
  subjects: string[];
  /** Each file's digest, by its path with forward slashes. */
  files: Record<string, string>;
}

export function ledgerText(subjects: readonly string[], files: [name: string, digest: string][]): string {
  return `${JSON.stringify({ version: 1, subjects, files: Object.fromEntries(files) }, null, 2)}\n`;
}

/** Nothing if it is absent or damaged, which leaves no file proven to be ours. */
export function readLedger(file: string): Ledger | undefined {
  try {
    const ledger = JSON.parse(readFileSync(file, 'utf8')) as Ledger;
    return ledger.version === 1 && Array.isArray(ledger.subjects) && ledger.files ? ledger : undefined;
  } catch {
    return undefined;
  }
}

/** Git may change a file's line ends, and that is no edit. */
export function digestOf(content: string | Uint8Array): string {
  const text = Buffer.from(content).toString('latin1').replaceAll('\r\n', '\n');
  return createHash('sha256').update(text, 'latin1').digest('hex').slice(0, 32);
}

export function isAsWritten(dir: string, name: string, ledger: Ledger): boolean {
  const file = path.join(dir, name);
  return statSync(file).isFile() && ledger.files[name] === digestOf(readFileSync(file));
}

/** The first of the ledger's subjects that files of `subjects` would no longer cover. */
export function lostSubject(ledger: Ledger, subjects: readonly string[]): string | undefined {
  return ledger.subjects.find((subject) => !subjects.includes(subject));
}

/**
 * Refuses unless each of `names`, which exist, may be replaced. With no ledger, `looksOurs` decides, and the caller
 * must keep a copy.
 */
export function refuseOthersFiles(
  dir: string,
  names: readonly string[],
  ledger: Ledger | undefined,
  looksOurs: (name: string) => boolean,
): void {
  const others = names.filter((name) => !(ledger ? isAsWritten(dir, name, ledger) : looksOurs(name)));
  if (others.length === 0) return;
  const reasons = others.map((name) => {
    const why = ledger?.files[name] ? 'was changed after kata wrote it' : 'was not written by this command';
    return `"${path.join(dir, name)}" ${why}, and would be replaced.`;
  });
  const them = others.length === 1 ? 'it' : 'them';
  throw new UsageError(`${reasons.join('\n')}\nMove or rename ${them}, or name another place to write to.`);
}
