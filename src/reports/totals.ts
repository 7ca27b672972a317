import type { KataResult } from '../grading/results/schema.ts';
import { counted } from './wording.ts';

interface Totals {
  passed: number;
  score: number;
  maxScore: number;
}

export function totals(katas: readonly KataResult[]): Totals {
  return {
    passed: katas.filter(({ status }) => status === 'passed').length,
    score: katas.reduce((sum, { score }) => sum + score, 0),
    maxScore: katas.reduce((sum, { maxScore }) => sum + maxScore, 0),
  };
}

export function totalsSentence(katas: readonly KataResult[]): string {
  const { passed, score, maxScore } = totals(katas);
  const points = maxScore > 0 ? `, ${score} of ${counted(maxScore, 'point')}` : '';
  return `${passed} of ${counted(katas.length, 'kata')} passed${points}.`;
}
