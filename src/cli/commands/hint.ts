import type { Kata } from '../../grading/catalog/catalog.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { openSession } from '../../interview/session.ts';
import { explainFailure } from '../../reports/terminal/explain-failure.ts';
import { paragraph } from '../../reports/terminal/paragraph.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { gradeExercise } from '../../student/progress/grade-exercise.ts';
import { climbLadder, hintLadder, lessonAnchor } from '../../student/progress/hints.ts';
import { type Practice, openPractice } from '../../student/progress/open-practice.ts';
import { pickKata } from '../../student/progress/pick-kata.ts';
import { hasSolution } from '../../student/progress/read-solution.ts';
import { refreshProgress } from '../../student/progress/refresh-progress.ts';
import { NO_REVIEW_HINTS } from '../../student/pull-request/review-lines.ts';
import { NO_HELP_IN_INTERVIEW } from '../../student/session.ts';
import { readBrief } from '../../student/watch/read-brief.ts';
import { hintLines } from '../../student/watch/views/hint-lines.ts';
import { openedLines } from '../../student/watch/views/opened-lines.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';

export async function hint(name: string | undefined, flags: EngineFlags): Promise<void> {
  const practice = openPractice();
  if (openSession(practice.workspace)) throw new UsageError(NO_HELP_IN_INTERVIEW);
  let kata = pickKata(practice, name);
  const settings = engineOptions(flags);
  const engine = await createEngine(settings);
  try {
    if (name !== kata.id) {
      // Katas solved outside the watch loop need no hint.
      await refreshProgress(practice, settings, () => engine);
      kata = pickKata(practice, name);
    }
    const before = practice.progress.stage(kata);
    const { result } = await gradeExercise(practice, kata, engine);
    const stage = practice.progress.stage(kata);
    if (stage > before && result.status !== 'passed') {
      // The new rules come before a hint about them.
      const brief = readBrief(practice.workspace, kata, stage);
      return console.log(
        openedLines({ kata, stage, brief }, before, terminalStyle(process.stdout)).join('\n'),
      );
    }
    console.log(answer(practice, kata, result).join('\n'));
  } finally {
    await engine.close();
  }
}

function answer({ progress }: Practice, kata: Kata, result: KataResult): string[] {
  const style = terminalStyle(process.stdout);
  const say = (text: string): string[] => paragraph(text, style);
  if (kata.pullRequest) return say(NO_REVIEW_HINTS);
  if (result.status === 'passed') return say(`${kata.title} passes every check: you need no hint.`);
  const ladder = hintLadder(progress, kata, result, { isAsked: true });
  if (!ladder) {
    return [
      ...say(`Mend this first. Hints come once the checks of ${kata.title} run.`),
      '',
      explainFailure(result, style, ''),
    ];
  }
  const climbed = climbLadder(progress, kata, ladder);
  const anchor = lessonAnchor(climbed);
  const stage = kata.stages ? `, stage ${progress.stage(kata)} of ${kata.stages.length}` : '';
  const solution = hasSolution(kata) ? ` Still stuck? ${kataCommand(`solution ${kata.id}`)}` : '';
  const closing =
    climbed.given.length < climbed.check.hints.length
      ? `For the next hint: ${kataCommand(`hint ${kata.id}`)}`
      : `${climbed.given.length > ladder.given.length ? 'That was the last hint' : 'There are no more hints'} for this check.${solution}`;
  return [
    ...paragraph(`${kata.title}${stage}: ${ladder.check.title}`, style, {
      label: '✗ ',
      paintLabel: style.colors.red,
      paint: style.colors.bold,
    }),
    ...hintLines(climbed, style, ''),
    '',
    ...(anchor === undefined ? [] : say(`To read it: ${kataCommand(`lesson ${kata.id} ${anchor}`.trim())}`)),
    ...say(closing),
  ];
}
