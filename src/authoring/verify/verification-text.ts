import { explainFailure } from '../../reports/terminal/explain-failure.ts';
import { paragraph } from '../../reports/terminal/paragraph.ts';
import type { Style } from '../../reports/terminal/style.ts';
import { counted } from '../../reports/wording.ts';
import { inert } from '../../text/inert.ts';
import type { GraderFault } from './fault.ts';
import type { LowScore } from './low-scores.ts';
import type { MutantCounts } from './prove-mutants.ts';
import { type Figures, type Verification, verdictOf } from './verify-kata.ts';

const SHIPPED_SAMPLES = 'The samples that ship with react-katas are model-labelled.';

const VERDICTS = {
  proven: { label: '✓ ', color: 'green', note: '' },
  draft: { label: '○ ', color: 'yellow', note: ' is a draft, with no fault so far' },
  faulty: { label: '✗ ', color: 'red', note: '' },
} as const;

export function verificationText(kata: Verification, style: Style): string {
  const { label, color, note } = VERDICTS[verdictOf(kata)];
  const gaps = kata.faults.filter(({ isGap }) => isGap);
  return [
    ...paragraph(`${kata.id}${note}: ${figuresText(kata)}`, style, {
      label,
      paintLabel: style.colors[color],
    }),
    ...kata.faults.filter(({ isGap }) => !isGap).flatMap((fault) => faultLines(fault, style)),
    ...(gaps.length > 0 ? ['  Still to write:'] : []),
    ...gaps.flatMap((gap) => faultLines(gap, style)),
    ...lowScoreLines(kata.lowScores, style),
  ].join('\n');
}

export function totalText(
  katas: readonly Verification[],
  total: Figures,
  seeds: number,
  style: Style,
  anyShipped: boolean,
): string {
  const proven = katas.filter(({ faults }) => faults.length === 0).length;
  const verdict = `${proven} of ${counted(katas.length, 'grader')} proven, on ${counted(seeds, 'seed')}`;
  return [
    ...paragraph(`${verdict}: ${figuresText(total)}.`, style, { paint: style.colors.bold }),
    ...(anyShipped ? paragraph(SHIPPED_SAMPLES, style, { paint: style.colors.dim }) : []),
  ].join('\n');
}

/** A fault with its run explained, as plain text. */
export function faultText(fault: GraderFault, style: Style): string {
  const why = fault.result && explainFailure(fault.result, style, '');
  return [fault.message, why, fault.paste].filter(Boolean).join('\n');
}

function faultLines({ message, isGap, result, paste }: GraderFault, style: Style): string[] {
  const why = result ? explainFailure(result, { ...style, width: style.width - 4 }, '') : '';
  return [
    ...paragraph(message, style, { indent: 2, label: '- ', paint: isGap ? String : style.colors.yellow }),
    ...(why ? [why.replace(/^/gm, '    ')] : []),
    // Neither wrapped nor indented, so that it pastes as it is.
    ...(paste ? ['', inert(paste)] : []),
  ];
}

function lowScoreLines(lowScores: readonly LowScore[], style: Style): string[] {
  if (lowScores.length === 0) return [];
  const advice =
    'These wrong samples score under a third. Where one small bug is the cause, ask less in the check that others need:';
  return [
    ...paragraph(advice, style, { indent: 2 }),
    ...lowScores.flatMap(({ name, score, maxScore, failed }) =>
      paragraph(
        `${name}: ${score}/${maxScore}, ${failed.length > 0 ? `fails ${failed.join(', ')}` : 'stops early'}`,
        style,
        {
          indent: 2,
          label: '- ',
          paint: style.colors.dim,
        },
      ),
    ),
  ];
}

function figuresText({ checks, rightSamples, wrongSamples, mutants, planted }: Figures): string {
  const samples = `${counted(checks, 'check')}, ${rightSamples} right and ${wrongSamples} wrong samples`;
  const review = planted && `${counted(planted.faults, 'planted fault')} and ${planted.oddities} harmless`;
  return [(checks > 0 || !review) && samples, mutants && killRate(mutants), review]
    .filter(Boolean)
    .join(', ');
}

function killRate({ total, killed, listed }: MutantCounts): string {
  const rate = total > 0 ? ` (${((100 * killed) / total).toFixed(1)}%)` : '';
  return `${killed} of ${counted(total, 'mutant')} killed${rate}, ${listed} listed as harmless`;
}
