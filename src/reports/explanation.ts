import type { CheckResult, KataResult, SourceLocation } from '../grading/results/schema.ts';
import { stepsSentence } from '../grading/results/steps-sentence.ts';
import { clip } from '../text/clip.ts';
import { counted, placeWords } from './wording.ts';

const MOST_CONSOLE_LINES = 12;
const LONGEST_CONSOLE_LINE = 300;

/** One paragraph of an explanation. Every format lays out the same parts in the same order. */
export interface ExplanationPart {
  kind: 'story' | 'expected' | 'saw' | 'cause' | 'place' | 'frame' | 'console' | 'hint' | 'note' | 'advice';
  text: string;
}

export const PART_LABELS: Record<ExplanationPart['kind'], string> = {
  story: '',
  expected: 'Expected',
  saw: 'Saw',
  cause: 'Likely',
  place: 'At',
  frame: '',
  console: 'Console',
  hint: 'Hint',
  note: 'Note',
  advice: 'Advice',
};

export const LABEL_WIDTH = 10;

/** Why a check failed or was skipped, and what the student's code printed during it. */
export function checkParts({ failure, message, console: printed = [] }: CheckResult): ExplanationPart[] {
  return [
    ...part('story', failure ? stepsSentence(failure.steps) : message),
    ...part('expected', failure?.expected),
    ...part('saw', failure?.saw),
    ...part('cause', failure?.cause),
    ...locationParts(failure?.location),
    ...part('console', consoleText(printed)),
    ...part('hint', failure?.hint),
  ];
}

/** One crash fails many checks alike, and one log prints in every check: each is shown the first time. */
export function checkPartsOnce(check: CheckResult, kata: KataResult): ExplanationPart[] {
  if (check.status === 'skipped') return checkParts(check);
  const twin = earlierTwin(check, kata);
  if (twin) return part('story', `It fails as "${twin.title}" does.`);
  const printed = new Set(earlierAlike(check, kata).flatMap((other) => other.console ?? []));
  return checkParts({ ...check, console: check.console?.filter((line) => !printed.has(line)) });
}

/** An earlier check that fails in just the same way. */
export function earlierTwin(check: CheckResult, kata: KataResult): CheckResult | undefined {
  const gist = (of: CheckResult): string => partsText(checkParts(of).filter(({ kind }) => kind !== 'hint'));
  return check.failure && earlierAlike(check, kata).find((other) => gist(other) === gist(check));
}

function earlierAlike(check: CheckResult, { checks }: KataResult): CheckResult[] {
  return checks.slice(0, checks.indexOf(check)).filter(({ status }) => status === check.status);
}

/** Why a kata is invalid, missing, aborted or in error. */
export function stopParts({ message, location }: KataResult): ExplanationPart[] {
  return [...part('story', message), ...locationParts(location)];
}

export function remarkParts({ notes = [], advice = [] }: KataResult): ExplanationPart[] {
  return [...notes.flatMap((text) => part('note', text)), ...advice.flatMap((text) => part('advice', text))];
}

/** The parts as plain text, with their labels in a column. */
export function partsText(parts: readonly ExplanationPart[]): string {
  return parts
    .map(({ kind, text }) => {
      const label = PART_LABELS[kind];
      if (label === '') return text;
      return label.padEnd(LABEL_WIDTH) + text.replaceAll('\n', `\n${' '.repeat(LABEL_WIDTH)}`);
    })
    .join('\n');
}

function part(kind: ExplanationPart['kind'], text: string | undefined): ExplanationPart[] {
  return text ? [{ kind, text }] : [];
}

function locationParts(location: SourceLocation | undefined): ExplanationPart[] {
  return location ? [...part('place', placeWords(location)), ...part('frame', location.frame)] : [];
}

/** A log in a render prints the same line many times, so repeats are folded. The JSON keeps everything. */
function consoleText(printed: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const entry of printed) counts.set(entry, (counts.get(entry) ?? 0) + 1);
  const lines = [...counts]
    .flatMap(([entry, times]) => (times > 1 ? `${entry}  (${times} times)` : entry).split('\n'))
    .map((line) => clip(line, LONGEST_CONSOLE_LINE));
  if (lines.length <= MOST_CONSOLE_LINES + 1) return lines.join('\n');
  const half = MOST_CONSOLE_LINES / 2;
  const gap = `… ${counted(lines.length - MOST_CONSOLE_LINES, 'more line')} (the JSON results have them)`;
  return [...lines.slice(0, half), gap, ...lines.slice(-half)].join('\n');
}
