import type { Kata } from '../../grading/catalog/catalog.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { openSession } from '../../interview/session.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { exerciseFolder } from '../../student/progress/exercise-folder.ts';
import { gradeExercise } from '../../student/progress/grade-exercise.ts';
import { type Practice, openPractice } from '../../student/progress/open-practice.ts';
import { pickKata } from '../../student/progress/pick-kata.ts';
import { hasSolution, NO_SOLUTIONS, readSolution } from '../../student/progress/read-solution.ts';
import { NO_HELP_IN_INTERVIEW } from '../../student/session.ts';
import { solutionLines } from '../../student/watch/views/solution-lines.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { ask } from './ask.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';

export interface SolutionFlags extends EngineFlags {
  yes?: boolean;
}

export async function solution(name: string | undefined, flags: SolutionFlags): Promise<void> {
  const practice = openPractice();
  if (openSession(practice.workspace)) throw new UsageError(NO_HELP_IN_INTERVIEW);
  const kata = pickKata(practice, name, { keepSolved: true });
  if (!hasSolution(kata)) throw new UsageError(`${NO_SOLUTIONS} Try: ${kataCommand(`hint ${kata.id}`)}`);
  const work = await readKataFolder(
    exerciseFolder(practice.workspace, kata),
    kata,
    engineOptions(flags).limits,
  );
  const isStarted = 'entry' in work && !work.untouched;
  const mayShow =
    flags.yes ||
    practice.progress.of(kata.id).revealed ||
    (isStarted && (await passes(practice, kata, flags))) ||
    (await confirm(kata));
  if (!mayShow) return console.log(`Not shown. For a smaller step: ${kataCommand(`hint ${kata.id}`)}`);
  practice.progress.update(kata.id, { revealed: true });
  console.log(solutionLines(await readSolution(kata, work), terminalStyle(process.stdout)).join('\n'));
}

async function passes(practice: Practice, kata: Kata, flags: EngineFlags): Promise<boolean> {
  const { createEngine } = await import('../../grading/engine/create-engine.ts');
  const engine = await createEngine(engineOptions(flags));
  try {
    return (await gradeExercise(practice, kata, engine)).result.status === 'passed';
  } finally {
    await engine.close();
  }
}

function confirm({ id, title }: Kata): Promise<boolean> {
  const warning = `${inert(title)} does not pass yet.`;
  if (!process.stdin.isTTY) {
    throw new UsageError(`${warning} To see the solution anyway: ${kataCommand(`solution ${id} --yes`)}`);
  }
  return ask(`${warning} Show the solution anyway?`);
}
