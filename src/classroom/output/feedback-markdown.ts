import type { LineComment, Mark } from '../../grading/results/mark-schema.ts';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { codeBlock, markdownText } from '../../reports/markdown-text.ts';
import { submissionPieces } from '../../reports/markdown.ts';
import { forStudent } from '../class-page/for-student.ts';
import { rubricWords } from '../class-page/rubric.ts';
import { markWords } from '../course/mark-words.ts';

/** One student's own feedback, fit to hand out. */
export function feedbackMarkdown(submission: SubmissionResult, course: Results['course']): string {
  const [heading, ...rest] = submissionPieces(forStudent(submission, course));
  const marks = (submission.marks ?? []).flatMap((mark) => markBlocks(mark, course));
  return [heading, ...marks.map((block) => `${block}\n\n`), ...rest].join('');
}

function markBlocks(mark: Mark, course: Results['course']): string[] {
  const rubric = rubricWords(mark).map(([name, points]) => `${name}: ${points}`);
  return [
    `**${markdownText(markWords(mark, course))}**`,
    list(mark.steps),
    ...(rubric.length > 0 ? ['Points from your teacher:', list(rubric)] : []),
    ...(mark.comment ? ['From your teacher:', quote(mark.comment)] : []),
    ...(mark.lineComments ?? []).flatMap(lineBlocks),
  ].filter(Boolean);
}

function lineBlocks({ kata, file, line, code, text }: LineComment): string[] {
  return [
    `From your teacher, on line ${line} of ${markdownText(`${kata}/${file}`)}:`,
    codeBlock(code),
    quote(text),
  ];
}

function list(items: readonly string[]): string {
  return items.map((item) => `- ${markdownText(item)}`).join('\n');
}

function quote(text: string): string {
  return text
    .split('\n')
    .map(markdownText)
    .flatMap((line) => (line ? `> ${line}` : []))
    .join('\n>\n');
}
