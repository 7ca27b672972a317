// Whatever a candidate wrote, a page stays small enough to read.
import type { CheckResult } from '../../grading/results/schema.ts';
import { stepsSentence } from '../../grading/results/steps-sentence.ts';
import { counted, oneLine } from '../../reports/wording.ts';
import { clip } from '../../text/clip.ts';
import type { FileDiff } from '../../student/progress/diff-work.ts';

const MOST = { text: 220, lineLength: 400 };

export function failureText({ title, failure, message = '' }: CheckResult): string {
  const [expected, saw] = [failure?.expected, failure?.saw].map((text = '') =>
    clip(oneLine(text), MOST.text / 2),
  );
  if (!failure) return `Failed: ${title}. ${brief(message)}`;
  // The steps are told to the one who wrote the code.
  const steps = clip(oneLine(stepsSentence(failure.steps)).replace(/^You/, 'The check'), 2 * MOST.text);
  return `Failed: ${title}. ${steps && `${steps} `}Expected ${expected}; saw ${saw}`;
}

/** A pasted library or a generated file must not bury the page. */
export function shorten(diffs: FileDiff[], most = { files: 30, lines: 600 }): FileDiff[] {
  const shown = diffs.slice(0, most.files).map(({ name, lines }) => ({
    name,
    lines: [
      ...lines.slice(0, most.lines).map((line) => clip(line, MOST.lineLength)),
      ...(lines.length > most.lines ? [`@@ and ${counted(lines.length - most.lines, 'more line')}`] : []),
    ],
  }));
  const rest = diffs.slice(most.files).map(({ name }) => ` ${clip(name, MOST.lineLength)}`);
  return rest.length > 0
    ? [...shown, { name: counted(rest.length, 'more changed file'), lines: rest }]
    : shown;
}

export function brief(text: string): string {
  return clip(oneLine(text), MOST.text);
}
