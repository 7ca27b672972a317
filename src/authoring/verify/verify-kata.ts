import { existsSync } from 'node:fs';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { edgeNeeds } from '../../grading/catalog/edge-checks.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { type ReviewFigures, verifyReview } from '../pull-request/verify-review.ts';
import { distinctSamples } from './distinct-samples.ts';
import type { GraderFault } from './fault.ts';
import { findGaps } from './find-gaps.ts';
import { type LowScore, lowScores } from './low-scores.ts';
import { proveHunt } from './prove-hunt.ts';
import type { MutantCounts } from './prove-mutants.ts';
import { proveSamples } from './prove-samples.ts';
import { readSamples } from './read-samples.ts';
import { ruleFaults } from './rule-faults.ts';
import { secondStarter } from './second-starter.ts';
import { teachingFaults } from './teaching-faults.ts';

export interface Figures {
  checks: number;
  rightSamples: number;
  wrongSamples: number;
  mutants?: MutantCounts;
  /** In a review, which has no checks or samples. */
  planted?: ReviewFigures;
}

export interface Verification extends Figures {
  id: string;
  /** None when the grader is proven. */
  faults: GraderFault[];
  /** For the author to weigh. They are no fault, since some samples are wrong through and through. */
  lowScores: LowScore[];
}

export interface VerifyOptions {
  seeds: readonly number[];
  mutants?: boolean;
  /** The clone or workspace that the command runs in. */
  workspace?: string;
}

/** A draft has nothing wrong so far, but lacks something that a proof needs. */
export function verdictOf({ faults }: Verification): 'proven' | 'draft' | 'faulty' {
  if (faults.length === 0) return 'proven';
  return faults.every(({ isGap }) => isGap) ? 'draft' : 'faulty';
}

/** Tests a grader both ways: no right work fails, and no wrong work passes. Mutants use the first seed. */
export async function verifyKata(
  kata: Kata,
  engine: Engine,
  { seeds, mutants, workspace }: VerifyOptions,
): Promise<Verification> {
  const about = { id: kata.id, checks: kata.checks.length };
  if (!existsSync(kata.paths.solution)) {
    const message = `There is no solutions/${kata.id}/ here, so there is no reference or sample to prove the grader on. Verify it where it was written, or in a workspace made by "kata init --solutions".`;
    return { ...about, rightSamples: 0, wrongSamples: 0, faults: [{ message }], lowScores: [] };
  }
  // An installed package has briefs in its exercises/, and no starters.
  const starters = kata.paths.root === workspace ? secondStarter(kata) : [];
  if (kata.pullRequest) {
    const { planted, faults } = verifyReview(kata);
    faults.push(...starters.map((message) => ({ message })));
    return { ...about, rightSamples: 0, wrongSamples: 0, planted, faults, lowScores: [] };
  }
  const samples = await readSamples(kata, engine.limits);
  const isBlank = kata.checks.length === 0;
  const misjudged = isBlank ? [] : await proveSamples(kata, samples, engine, seeds);
  const isSound = misjudged.every(({ isGap }) => isGap);
  if (isSound && (kata.draws ?? kata.app) && 'files' in samples.reference)
    misjudged.push(...(await proveHunt(kata, samples.reference, engine, seeds[0]!)));
  // Work that fails a guard scores 0 by design.
  const isWeighed = isSound && !kata.checks.some(({ guard }) => guard);
  const right = distinctSamples(samples.right);
  const verification: Verification = {
    ...about,
    rightSamples: right.length,
    wrongSamples: samples.wrong.length,
    faults: [
      ...[...starters, ...edgeNeeds(kata), ...ruleFaults(kata), ...teachingFaults(kata)].map((message) => ({
        message,
      })),
      ...samples.faults,
      ...misjudged,
      ...findGaps(kata, samples, right),
    ],
    lowScores: isWeighed ? await lowScores(kata, samples.wrong, engine, seeds[0]!) : [],
  };
  // A grader that misjudges its samples would give a kill rate that means nothing.
  // Where the student writes the tests or hunts for bugs, the kata's bugs are the mutants.
  if (
    !mutants ||
    isBlank ||
    kata.testing ||
    kata.draws ||
    misjudged.length > 0 ||
    'refusal' in samples.reference
  )
    return verification;
  const { proveMutants } = await import('./prove-mutants.ts');
  const { counts, faults } = await proveMutants(kata, samples.reference, engine, seeds[0]!);
  return { ...verification, mutants: counts, faults: [...verification.faults, ...faults] };
}

export function totalFigures(katas: readonly Figures[]): Figures {
  const sum = (figure: (kata: Figures) => number | undefined): number =>
    katas.reduce((total, kata) => total + (figure(kata) ?? 0), 0);
  const mutants = {
    total: sum((kata) => kata.mutants?.total),
    killed: sum((kata) => kata.mutants?.killed),
    listed: sum((kata) => kata.mutants?.listed),
  };
  return {
    checks: sum((kata) => kata.checks),
    rightSamples: sum((kata) => kata.rightSamples),
    wrongSamples: sum((kata) => kata.wrongSamples),
    ...(katas.some((kata) => kata.mutants) && { mutants }),
    ...(katas.some((kata) => kata.planted) && {
      planted: {
        faults: sum((kata) => kata.planted?.faults),
        oddities: sum((kata) => kata.planted?.oddities),
      },
    }),
  };
}
