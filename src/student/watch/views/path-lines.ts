import type { Kata } from '../../../grading/catalog/catalog.ts';
import { Manifest } from '../../../grading/catalog/manifest.ts';
import { cut } from '../../../reports/terminal/columns.ts';
import type { Style } from '../../../reports/terminal/style.ts';

/** A way through the katas that goes across the tracks: a line for each level, with its next kata. */
export function pathLines(
  katas: readonly Kata[],
  isSolved: (kata: Kata) => boolean,
  { colors, width, wraps }: Style,
): string[] {
  const levels = Manifest.shape.level.options
    .map((level) => ({ level, all: katas.filter((kata) => kata.level === level) }))
    .filter(({ all }) => all.length > 0);
  if (levels.length < 2) return [];
  const lines = levels.map(({ level, all }) => {
    const next = all.find((kata) => !isSolved(kata));
    const count = `${String(all.filter(isSolved).length).padStart(2)} of ${String(all.length).padEnd(2)}`;
    return `  ${level.padEnd(6)}  ${count}  ${next ? `next: ${next.id} (${next.track})` : 'all solved'}`;
  });
  const fit = (line: string): string => (wraps ? cut(line, width) : line);
  return [colors.bold(fit('Go track by track, or level by level:')), ...lines.map(fit), ''];
}
