import path from 'node:path';
import { type Kata, selectKatas } from '../../grading/catalog/catalog.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { Practice } from './open-practice.ts';

/**
 * The kata that an optional KATA argument means: the one named, the one whose folder the command was typed in,
 * the one last opened, or the first unsolved. The one last opened counts once solved only with `keepSolved`.
 */
export function pickKata(practice: Practice, name?: string, { keepSolved = false } = {}): Kata {
  const { workspace, progress } = practice;
  const katas = candidates(practice, name);
  // npm runs a script at the package's root, and keeps the folder that it was typed in.
  const typedIn = path.relative(path.join(workspace, 'exercises'), process.env.INIT_CWD ?? process.cwd());
  const last = katas.find(({ id }) => id === progress.current());
  const isOpen = ({ id }: Kata): boolean => !progress.of(id).passed;
  return (
    katas.find(({ id }) => id === typedIn.toLowerCase().split(path.sep)[0]) ??
    (last && (keepSolved || isOpen(last)) ? last : undefined) ??
    katas.find(isOpen) ??
    last ??
    katas[0]!
  );
}

function candidates({ catalog, katas }: Practice, name?: string): Kata[] {
  const named = name === undefined ? catalog : selectKatas(catalog, [name]);
  if (katas.length === 0) {
    throw new UsageError(
      `There are no katas here: this folder has none under exercises/. Go to your workspace, or make one with "${kataCommand('init my-katas')}".`,
    );
  }
  const present = named.filter((kata) => katas.includes(kata));
  if (present.length > 0) return present;
  const { id } = named[0]!;
  throw new UsageError(
    `There is no exercises/${id}/ here. "${kataCommand(`reset ${id}`)}" puts its starter there.`,
  );
}
