// A grader runs outside the page and decides a mark, so a hand-in's own must never be used.
import { existsSync, mkdirSync, readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { digestOf } from '../../disk/ledger.ts';
import { foldersUp, isWithin } from '../../disk/paths.ts';
import { userPath } from '../../disk/user-folder.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { PACKAGE_ROOT } from './roots.ts';

const told = new Set<string>();

/** The user's own workspace, when a command runs in `dir`: that, one around it, or the one that installed this copy. */
export function ownWorkspace(dir: string): string {
  return [...foldersUp(dir), ...foldersUp(PACKAGE_ROOT).slice(1)].find(isOwn) ?? PACKAGE_ROOT;
}

/** The same, with a word where that leaves out graders that `dir` has. */
export function gradersRoot(dir: string): string {
  const own = ownWorkspace(dir);
  if (own !== dir && hasGraders(dir) && !told.has(dir)) console.error(inert(notUsed(dir)));
  told.add(dir);
  return own;
}

export function trust(dir: string): void {
  mkdirSync(path.dirname(markOf(dir)), { recursive: true });
  writeFileSync(markOf(dir), `${JSON.stringify({ version: 1, folder: dir })}\n`);
}

/** For a command that is about to write a kata in `dir`. That vouches for no grader that is there already. */
export function trustForWriting(dir: string): void {
  if (isOwn(dir)) return;
  if (hasGraders(dir)) throw new UsageError(notUsed(dir));
  trust(dir);
}

/** A hand-in can hold a link to this copy of kata, but the command was not started through it. */
function isOwn(dir: string): boolean {
  const installs = path.join(dir, 'node_modules');
  if ([PACKAGE_ROOT, process.argv[1] ?? PACKAGE_ROOT].some((file) => isWithin(installs, file))) return true;
  if (!existsSync(dir)) return false;
  return realpathSync.native(dir) === realpathSync.native(PACKAGE_ROOT) || existsSync(markOf(dir));
}

function hasGraders(dir: string): boolean {
  const graders = path.join(dir, 'graders');
  return (
    Boolean(statSync(graders, { throwIfNoEntry: false })?.isDirectory()) && readdirSync(graders).length > 0
  );
}

function notUsed(dir: string): string {
  return `The graders in "${dir}" are not used: this copy of kata is not that folder's own, so they may be a hand-in's. If you wrote them, run once: ${kataCommand('trust')}`;
}

function markOf(dir: string): string {
  return userPath('trusted', `${digestOf(realpathSync.native(dir))}.json`);
}
