import { type Kata, selectKatas } from '../../grading/catalog/catalog.ts';
import { type Practice, openPractice } from '../../student/progress/open-practice.ts';
import { pickKata } from '../../student/progress/pick-kata.ts';
import { resetKata } from '../../student/progress/reset-kata.ts';
import { hasTerminal } from '../../student/watch/terminal.ts';
import { inert } from '../../text/inert.ts';
import { ask } from './ask.ts';
import type { EngineFlags } from './engine-options.ts';
import { freshStandings } from './fresh-standings.ts';

export interface ResetFlags extends EngineFlags {
  yes?: boolean;
}

export async function reset(name: string | undefined, flags: ResetFlags): Promise<void> {
  const practice = openPractice();
  const katas = chosenKatas(practice, name);
  const mayAsk = !flags.yes && hasTerminal() && process.stderr.isTTY;
  if (mayAsk && !(await confirm({ ...practice, katas }, flags))) return console.log('Nothing was reset.');
  for (const kata of katas) console.log(inert(resetKata(practice, kata)));
}

/** Asks only where a pass would be undone. */
async function confirm(practice: Practice, flags: EngineFlags): Promise<boolean> {
  const standings = await freshStandings(practice, flags);
  const solved = practice.katas.filter(({ id }) => standings.get(id) === 'passed').map(({ title }) => title);
  if (solved.length === 0) return true;
  const passing = `${inert(solved.join(', '))} ${solved.length === 1 ? 'passes' : 'pass'}.`;
  return ask(`${passing} Reset anyway? Your work is kept in a backup.`);
}

/** A named kata need not have a folder: a reset is how a deleted one comes back. */
function chosenKatas(practice: Practice, name: string | undefined): Kata[] {
  return name === undefined
    ? [pickKata(practice, name, { keepSolved: true })]
    : selectKatas(practice.catalog, [name]);
}
