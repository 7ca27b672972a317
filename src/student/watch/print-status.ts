import { paragraph } from '../../reports/terminal/paragraph.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { gradeExercise } from '../progress/grade-exercise.ts';
import { hasSecondHint } from '../progress/hints.ts';
import { reviewLines } from '../pull-request/review-lines.ts';
import { readBrief } from './read-brief.ts';
import { headerLines } from './views/header-lines.ts';
import { progressBar } from './views/kata-table.ts';
import { openedLines } from './views/opened-lines.ts';
import { resultLines, stack, verdictLines } from './views/result-lines.ts';
import type { LoopOptions } from './watch-loop.ts';

/** The watch screen, printed once: for pipes and logs. */
export async function printStatus({
  practice,
  engine,
  kata,
  standings,
  session,
}: LoopOptions): Promise<void> {
  const style = terminalStyle(process.stdout);
  const before = practice.progress.stage(kata);
  const graded = await gradeExercise(practice, kata, engine);
  const { result, work } = graded;
  session?.onGraded(result, work);
  const more = !session && hasSecondHint(kata, result) ? kataCommand(`hint ${kata.id}`) : '';
  const stage = practice.progress.stage(kata);
  const state = { kata, stage, graded, session, brief: readBrief(practice.workspace, kata, stage) };
  const lines = stack([
    [progressBar(standings, style), ...(session ? paragraph(session.statusLine(), style) : [])],
    headerLines(state, style),
    stage > before ? openedLines(state, before, style) : [],
    ...(result.review
      ? [reviewLines(result, `Run "${kataCommand(`preview ${kata.id}`)}"`, style)]
      : [verdictLines(result, style), resultLines({ result, more }, style)]),
    [
      `The rules are in exercises/${kata.id}/README.md.`,
      ...(state.brief.lesson ? [`For the lesson: ${kataCommand(`lesson ${kata.id}`)}`] : []),
      `In a terminal, "${kataCommand('')}" stays open and checks each save.`,
    ],
  ]);
  console.log(lines.join('\n'));
}
