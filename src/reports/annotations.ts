import type { KataResult, Results, SourceLocation } from '../grading/results/schema.ts';
import { inert } from '../text/inert.ts';
import { checkParts, partsText, stopParts } from './explanation.ts';
import { clip } from '../text/clip.ts';
import { isNotStarted } from './status.ts';
import { oneLine, statusWords, studentName } from './wording.ts';

/** GitHub shows 10 annotations of each level per step, and 4,096 characters of each. */
const MOST_PER_LEVEL = 10;
const LONGEST_MESSAGE = 4096;
const LONGEST_TITLE = 200;

interface Annotation {
  title: string;
  message: string;
  kata?: string;
  location?: SourceLocation;
}

/** A file of a kata as the repository names it, if it is in the repository. */
type FileInRepository = (kataId: string, file: string) => string | undefined;

/** GitHub workflow commands. In a class, low marks are no fault of the run, so only the grader's faults count. */
export function annotations({ submissions, notices = [] }: Results, locate: FileInRepository): string[] {
  const errors =
    submissions.length === 1
      ? workErrors(submissions[0]!.katas)
      : submissions.flatMap((submission) =>
          submission.katas
            .filter(({ status }) => status === 'error')
            .map(({ id, message = '' }) => ({
              title: `Grader error: ${studentName(submission)}, ${id}`,
              message,
            })),
        );
  const warnings = notices.map((message) => ({ title: 'Needs your attention', message }));
  return [
    ...withinLimit(errors).map((annotation) => command('error', annotation, locate)),
    ...withinLimit(warnings).map((annotation) => command('warning', annotation, locate)),
  ];
}

/** Each kata's first failure, then the later ones, so that one kata cannot use up the allowance. */
function workErrors(katas: readonly KataResult[]): Annotation[] {
  const started = katas.filter((kata) => !isNotStarted(kata)).map(kataErrors);
  const unstarted = katas.filter(isNotStarted).flatMap((kata) => kataErrors(kata).slice(0, 1));
  return [
    ...started.flatMap((all) => all.slice(0, 1)),
    ...started.flatMap((all) => all.slice(1)),
    ...unstarted,
  ];
}

function kataErrors(kata: KataResult): Annotation[] {
  const failures = kata.checks
    .filter(({ status }) => status === 'failed')
    .map((check) => ({
      title: `${kata.id}: ${check.title}`,
      message: partsText(checkParts(check)),
      kata: kata.id,
      location: check.failure?.location,
    }));
  if (kata.status === 'passed' || kata.status === 'failed') return failures;
  const title = `${kata.id}: ${statusWords(kata)}`;
  return [
    { title, message: partsText(stopParts(kata)), kata: kata.id, location: kata.location },
    ...failures,
  ];
}

function withinLimit(all: Annotation[]): Annotation[] {
  if (all.length <= MOST_PER_LEVEL) return all;
  const rest = all.slice(MOST_PER_LEVEL - 1);
  const message = `GitHub shows only ${MOST_PER_LEVEL}. The run's summary has the rest.`;
  return [...all.slice(0, MOST_PER_LEVEL - 1), { title: `And ${rest.length} more`, message }];
}

function command(
  level: string,
  { title, message, kata, location }: Annotation,
  locate: FileInRepository,
): string {
  const file = kata && location && locate(kata, location.file);
  const properties = Object.entries({
    title: clip(oneLine(title), LONGEST_TITLE),
    ...(file && location && { file, line: location.line, col: location.column }),
  }).map(([key, value]) => `${key}=${inert(String(value)).replace(/[%\n:,]/g, encodeURIComponent)}`);
  const text = clip(inert(message), LONGEST_MESSAGE).replace(/[%\n]/g, encodeURIComponent);
  return `::${level} ${properties.join(',')}::${text}`;
}
