import type { Kata } from '../../../grading/catalog/catalog.ts';
import { TRACKS } from '../../../grading/catalog/tracks.ts';
import { cut } from '../../../reports/terminal/columns.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import { oneLine } from '../../../reports/wording.ts';
import { inert } from '../../../text/inert.ts';
import type { Progress } from '../../progress/progress.ts';
import type { Standing } from '../../progress/refresh-progress.ts';
import { pathLines } from './path-lines.ts';

export type Standings = ReadonlyMap<string, Standing>;

/** The last opened stage of each kata that has stages. */
export type Stages = ReadonlyMap<string, number>;

export function openedStages(katas: readonly Kata[], progress: Progress): Stages {
  return new Map(katas.filter(({ stages }) => stages).map((kata) => [kata.id, progress.stage(kata)]));
}

const MARKS: Record<Standing, string> = { passed: '✓', started: '…', 'not-started': '○' };
const LONGEST_BAR = 24;

/** The path by level, a line per kata under each track's name, and the index of the line that points at `pointed`. */
export function kataTable(
  katas: readonly Kata[],
  standings: Standings,
  pointed: Kata | undefined,
  style: Style,
  stages: Stages = new Map(),
): { lines: string[]; pointer: number } {
  const { colors, width, wraps } = style;
  const isSolved = ({ id }: Kata): boolean => standings.get(id) === 'passed';
  const heading = (first: Kata): string => {
    const all = katas.filter(({ track }) => track === first.track);
    const about = TRACKS.get(first.track);
    const rest = `  ${all.filter(isSolved).length} of ${all.length}${about ? `: ${about}` : ''}`;
    return colors.bold(first.track) + colors.dim(wraps ? cut(rest, width - first.track.length) : rest);
  };
  const idWidth = Math.max(...katas.map(({ id }) => id.length));
  const lines = pathLines(katas, isSolved, style);
  let pointer = 0;
  for (const [index, kata] of katas.entries()) {
    if (kata.track !== katas[index - 1]?.track) lines.push(...(index > 0 ? [''] : []), heading(kata));
    const standing = standings.get(kata.id) ?? 'not-started';
    const mark = { passed: colors.green, started: colors.yellow, 'not-started': colors.dim }[standing];
    const count = kata.stages?.length;
    const staged =
      standing === 'started' ? `stage ${stages.get(kata.id) ?? 1} of ${count}` : `${count} stages`;
    const about = `${kata.level.padEnd(6)} ${String(kata.minutes).padStart(3)} min  ${inert(oneLine(kata.title))}${count ? ` (${staged})` : ''}`;
    const whole = `${kata.id.padEnd(idWidth)}  ${about}`;
    const text = wraps ? cut(whole, width - 4) : whole;
    if (kata === pointed) pointer = lines.length;
    lines.push(
      `${kata === pointed ? '>' : ' '} ${mark(MARKS[standing])} ${kata === pointed ? colors.bold(text) : text}`,
    );
  }
  return { lines, pointer };
}

export function progressBar(standings: Standings, { colors, width }: Style, word = 'solved'): string {
  const solved = [...standings.values()].filter((standing) => standing === 'passed').length;
  const words = `${solved} of ${standings.size} ${word}`;
  const length = Math.min(LONGEST_BAR, width - words.length - 1);
  const full = Math.ceil((length * solved) / Math.max(1, standings.size));
  return `${colors.green('█'.repeat(full))}${colors.dim('░'.repeat(length - full))} ${words}`;
}
