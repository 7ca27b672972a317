import { stripVTControlCharacters } from 'node:util';
import { columns } from '../../../reports/terminal/columns.ts';
import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import { hasSolution } from '../../progress/read-solution.ts';
import { mayReadAhead, offeredPackages, type ScreenState } from '../screen-state.ts';
import { progressBar } from './kata-table.ts';

const MOVES = ['n next', 'l list'];

/** What stays at the bottom: a message or question, the clock, the progress bar and the keys. */
export function footerLines(state: ScreenState, style: Style): string[] {
  const { session, question, message, installing } = state;
  const said = question?.text ?? message ?? installing;
  return [
    ...(said ? paragraph(said, style, { paint: style.colors.yellow }) : []),
    ...(session ? paragraph(session.statusLine(), style, { paint: style.colors.bold }) : []),
    ...barAndKeys(state, style),
  ];
}

/** The keys that move between katas stand beside the bar where they fit, which saves a line. */
function barAndKeys(state: ScreenState, style: Style): string[] {
  const [bar, keys] = [
    progressBar(state.standings, style, state.session ? 'done' : 'solved'),
    keysFor(state),
  ];
  const moves = keys.filter((key) => MOVES.includes(key));
  const beside = `${bar}  ${keyLines(moves, style).join('  ')}`;
  if (moves.length === 0 || columns(stripVTControlCharacters(beside)) > style.width)
    return [bar, ...keyLines(keys, style)];
  return [
    beside,
    ...keyLines(
      keys.filter((key) => !moves.includes(key)),
      style,
    ),
  ];
}

function keysFor(state: ScreenState): string[] {
  const { question, view, session, kata, brief } = state;
  if (question) return ['y yes', 'n no'];
  if (view.name === 'list') return ['↑↓ choose', 'Enter open', 'Esc back', 'q quit'];
  const lesson = brief.lesson ? ['t lesson'] : [];
  if (view.name === 'opened')
    return ['↑↓ scroll', 'Enter checks', ...lesson, 'e edit', 'p preview', 'q quit'];
  const ahead = view.name === 'brief' && !view.readsAhead && mayReadAhead(state) ? ['a read ahead'] : [];
  if (view.name !== 'checks') return ['↑↓ scroll', 'Space page', ...ahead, 'Enter back', 'q quit'];
  const help = session ? [] : ['h hint', ...(hasSolution(kata) ? ['s solution'] : [])];
  const install = offeredPackages(state).length > 0 ? ['i install'] : [];
  return [
    ...install,
    'b brief',
    ...lesson,
    'e edit',
    ...help,
    'p preview',
    'n next',
    'l list',
    'r reset',
    'q quit',
  ];
}

/** One line where it fits. A key is never parted from its word. */
function keyLines(keys: readonly string[], { colors, width }: Style): string[] {
  const lines: string[][] = [];
  let room = 0;
  for (const help of keys) {
    if (help.length > room) {
      lines.push([]);
      room = width;
    }
    lines.at(-1)!.push(help.replace(/^\S+/, (key) => colors.bold(colors.cyan(key))));
    room -= help.length + 2;
  }
  return lines.map((line) => line.join('  '));
}
