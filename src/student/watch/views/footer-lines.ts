import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import { hasSolution } from '../../progress/read-solution.ts';
import { offeredPackages, type ScreenState } from '../screen-state.ts';
import { progressBar } from './kata-table.ts';

/** What stays at the bottom: a message or question, the clock, the progress bar and the keys. */
export function footerLines(state: ScreenState, style: Style): string[] {
  const { session, question, message, installing, standings } = state;
  const said = question?.text ?? message ?? installing;
  return [
    ...(said ? paragraph(said, style, { paint: style.colors.yellow }) : []),
    ...(session ? paragraph(session.statusLine(), style, { paint: style.colors.bold }) : []),
    progressBar(standings, style),
    ...keyLines(keysFor(state), style),
  ];
}

function keysFor(state: ScreenState): string[] {
  const { question, view, session, kata } = state;
  if (question) return ['y yes', 'n no'];
  if (view.name === 'list') return ['↑↓ choose', 'Enter open', 'Esc back', 'q quit'];
  if (view.name !== 'checks') return ['↑↓ scroll', 'Space page', 'Enter back', 'q quit'];
  const help = session ? [] : ['h hint', ...(hasSolution(kata) ? ['s solution'] : [])];
  const install = offeredPackages(state).length > 0 ? ['i install'] : [];
  return [...install, 'b brief', 'e edit', ...help, 'p preview', 'n next', 'l list', 'r reset', 'q quit'];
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
