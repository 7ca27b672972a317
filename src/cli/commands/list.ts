import { paragraph } from '../../reports/terminal/paragraph.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { openPractice } from '../../student/progress/open-practice.ts';
import { pickKata } from '../../student/progress/pick-kata.ts';
import { kataTable, openedStages, progressBar } from '../../student/watch/views/kata-table.ts';
import { kataCommand } from '../../text/kata-command.ts';
import type { EngineFlags } from './engine-options.ts';
import { freshStandings } from './fresh-standings.ts';

export interface ListFlags extends EngineFlags {
  json?: boolean;
}

export async function list(flags: ListFlags): Promise<void> {
  const practice = openPractice();
  const standings = await freshStandings(practice, flags);
  const opened = openedStages(practice.catalog, practice.progress);
  if (flags.json) {
    const rows = practice.catalog.map(({ id, title, track, level, minutes, stages }) => {
      const status = standings.get(id) ?? 'not-started';
      return { id, title, track, level, minutes, status, stage: opened.get(id), stages: stages?.length };
    });
    return console.log(JSON.stringify(rows, null, 2));
  }
  const style = terminalStyle(process.stdout);
  const current = practice.katas.length > 0 ? pickKata(practice) : undefined;
  const closing = current
    ? [
        progressBar(standings, style),
        ...paragraph(`✓ solved, … started, > next. To work on it: ${kataCommand('')}`, style),
      ]
    : paragraph(`To work on them, make a workspace: ${kataCommand('init my-katas')}`, style);
  console.log(
    [...kataTable(practice.catalog, standings, current, style, opened).lines, '', ...closing].join('\n'),
  );
}
