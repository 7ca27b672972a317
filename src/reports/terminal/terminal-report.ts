import type { KataResult, Results, SubmissionResult } from '../../grading/results/schema.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { judgesSentence } from '../judging.ts';
import { totalsSentence } from '../totals.ts';
import { isNotStarted } from '../status.ts';
import { counted, oneLine, pointsWords, statusWords, studentName } from '../wording.ts';
import { failureDetails, firstStep, fullDetails } from './kata-details.ts';
import { paragraph } from './paragraph.ts';
import type { Style } from './style.ts';

/** A line per kata, what went wrong under it, and a total. A kata that is graded alone shows every check. */
export function terminalReport({ submissions, notices = [] }: Results, style: Style): string {
  const blocks = submissions.map((submission) => [
    ...(submissions.length > 1 ? nameLines(submission, style) : []),
    ...kataLines(submission.katas, style),
    '',
    ...closingLines(submission.katas, style),
  ]);
  const noticeLines = notices.flatMap((text) => paragraph(text, style, { label: 'Notice  ' }));
  return [...blocks, noticeLines]
    .flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : []))
    .join('\n');
}

function nameLines(submission: SubmissionResult, style: Style): string[] {
  return paragraph(oneLine(studentName(submission)), style, { paint: style.colors.underline });
}

function kataLines(katas: readonly KataResult[], style: Style): string[] {
  const idWidth = Math.max(...katas.map(({ id }) => id.length));
  return katas.flatMap((kata, index) => {
    const line = kataLine(kata, idWidth, style);
    if (katas.length === 1) return [...line, ...fullDetails(kata, style)];
    if (isNotStarted(kata)) return [...line, ...firstStep(kata, style)];
    const details = failureDetails(kata, style);
    const needsAir = details.length > 2 && index < katas.length - 1;
    return [...line, ...details, ...(needsAir ? [''] : [])];
  });
}

function kataLine(kata: KataResult, idWidth: number, style: Style): string[] {
  const { green, red, yellow, bold } = style.colors;
  const passed = kata.status === 'passed';
  const score = pointsWords(kata);
  const aligned = `${kata.id.padEnd(idWidth)}  ${score.padStart(5)}  ${statusWords(kata)}`;
  return paragraph(aligned.length + 2 <= style.width ? aligned : oneLine(aligned), style, {
    label: passed ? '✓ ' : '✗ ',
    paintLabel: passed ? green : isNotStarted(kata) ? yellow : red,
    paint: bold,
  });
}

function closingLines(katas: readonly KataResult[], style: Style): string[] {
  const { green, bold, dim } = style.colors;
  const judges = judgesSentence(katas);
  const open = katas.filter(({ status }) => status !== 'passed');
  const faults = open.filter(({ status, reason }) => status === 'error' && reason !== 'needs-browser').length;
  const next =
    open.find((kata) => kata.status === 'failed' && !isNotStarted(kata)) ?? open.find(isNotStarted);
  const advice = [
    faults > 0 && `The grader failed on ${counted(faults, 'kata')}. That says nothing about the work.`,
    next && katas.length > 1 && `To see every check of one kata, name it: ${kataCommand(`grade ${next.id}`)}`,
  ];
  return [
    ...paragraph(totalsSentence(katas), style, {
      paint: (text) => bold(open.length === 0 ? green(text) : text),
    }),
    ...(judges ? paragraph(judges, style, { paint: dim }) : []),
    ...advice.flatMap((text) => (text ? paragraph(text, style) : [])),
  ];
}
