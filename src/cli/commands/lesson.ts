import { headingsIn, linesOf } from '../../grading/catalog/headings.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { openPractice } from '../../student/progress/open-practice.ts';
import { isPack } from '../../student/progress/pack-brief.ts';
import { pickKata } from '../../student/progress/pick-kata.ts';
import { NO_LESSONS_IN_INTERVIEW, readLesson } from '../../student/progress/read-lesson.ts';
import { markdownLines } from '../../student/watch/views/markdown-lines.ts';
import { UsageError } from '../../text/usage-error.ts';

export function lesson(name: string | undefined, anchor: string | undefined): void {
  const practice = openPractice();
  if (isPack(practice.workspace)) throw new UsageError(NO_LESSONS_IN_INTERVIEW);
  const kata = pickKata(practice, name);
  const text = readLesson(practice.workspace, kata);
  if (!text)
    throw new UsageError(`${kata.title} has no lesson. Its rules are in exercises/${kata.id}/README.md.`);
  const shown = anchor === undefined ? text : section(text, anchor);
  console.log(markdownLines(shown, terminalStyle(process.stdout)).join('\n'));
}

function section(text: string, name: string): string {
  const headings = headingsIn(text);
  const wanted = name.replace(/^#/, '').toLowerCase();
  const first = headings.find((heading) => [heading.anchor, heading.text.toLowerCase()].includes(wanted));
  if (!first) {
    throw new UsageError(
      `The lesson has no heading "${name}". Choose from: ${headings.map(({ anchor }) => anchor).join(', ')}`,
    );
  }
  const next = headings.find(({ line, level }) => line > first.line && level <= first.level);
  return linesOf(text).slice(first.line, next?.line).join('\n');
}
