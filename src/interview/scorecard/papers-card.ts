import { counted } from '../../reports/wording.ts';
import { diffLines } from '../../student/progress/diff-work.ts';
import { clip } from '../../text/clip.ts';
import { foldLeftOut, leftOutText } from '../papers/left-out.ts';
import type { PaperKind } from '../papers/paper-kinds.ts';
import type { Paper, Papers } from '../papers/read-papers.ts';
import type { LeftOut } from '../survey-disk.ts';
import { brief } from './shorten.ts';

export interface PaperCard {
  kind: PaperKind;
  /** Its kind, path and length. */
  heading: string;
  text: string;
  /** The text is a diff from the file as it was sent. */
  isDiff: boolean;
  /** Says what is not shown, where it is too long. */
  cut?: string;
}

export interface PapersCard {
  /** One sentence on what there is. */
  about: string;
  papers: PaperCard[];
  /** What is not on the scorecard, and why. */
  absent: { heading: string; items: string[] }[];
}

const KINDS: Record<PaperKind, { label: string; noun: string; most: number }> = {
  notes: { label: 'Notes', noun: 'note', most: 20_000 },
  tests: { label: 'Tests', noun: 'test file', most: 20_000 },
  transcript: { label: 'Transcript', noun: 'transcript', most: 200_000 },
};
const OLD_PACK = ' The pack is from an earlier release, whose hand-in leaves out tests and most notes.';
const MOST = { papers: 30, named: 20, transcripts: 3 };

/** `elsewhere` has the paths that another part of the scorecard shows. */
export function papersCard(
  { papers, others, leftOut, isOld }: Papers,
  elsewhere: ReadonlySet<string>,
): PapersCard {
  const kinds = Object.entries(KINDS).map(([kind, { noun }]) => ({
    noun,
    all: papers.filter((paper) => paper.kind === kind),
    most: kind === 'transcript' ? MOST.transcripts : MOST.papers,
  }));
  const counts = kinds.filter(({ all }) => all.length > 0).map(({ all, noun }) => counted(all.length, noun));
  const unshown = [
    ...others.filter(({ path }) => !elsewhere.has(path)),
    ...kinds.flatMap(({ all, most, noun }) =>
      all
        .slice(most)
        .map(({ path }) => ({ path, why: `is past the limit of ${counted(most, noun)} on a scorecard` })),
    ),
  ];
  return {
    about: `The candidate handed in ${counts.join(', ') || 'no notes, tests or transcript'}.${isOld ? OLD_PACK : ''}`,
    papers: kinds.flatMap(({ all, most }) =>
      all
        .slice(0, most)
        .filter(({ path }) => !elsewhere.has(path))
        .map(paperCard),
    ),
    absent: [
      { heading: 'Handed in, but not shown here', items: named(foldLeftOut(unshown)) },
      { heading: 'Left out of the hand-in, as the candidate was told', items: named(leftOut) },
    ].filter(({ items }) => items.length > 0),
  };
}

function paperCard({ path, kind, text: whole, given }: Paper): PaperCard {
  const { label, most } = KINDS[kind];
  // A lone line says that the two are too different to compare.
  const [diff] = given
    .map((sent) => diffLines(sent, whole))
    .filter(({ length }) => length > 1)
    .sort((a, b) => a.length - b.length);
  const isDiff = diff !== undefined;
  const text = isDiff ? diff.join('\n') : whole.trimEnd();
  const size = isDiff ? 'their changes' : counted(text.split('\n').length, 'line');
  const [shown, all] = [most, text.length].map((count) => count.toLocaleString('en'));
  return {
    kind,
    heading: `${label}: ${clip(path, 200)} (${size})`,
    text: clip(text, most),
    isDiff,
    cut:
      text.length > most
        ? `Only the first ${shown} of ${all} characters are shown. The hand-in has them all.`
        : undefined,
  };
}

function named(all: readonly LeftOut[]): string[] {
  const more = all.length > MOST.named ? [`And ${all.length - MOST.named} more.`] : [];
  return [...all.slice(0, MOST.named).map((one) => brief(leftOutText(one))), ...more];
}
