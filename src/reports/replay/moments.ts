import type { Failure } from '../../grading/results/schema.ts';

/** A frame of a replay, with the words that go above it. */
export interface Moment {
  caption: string;
  /** Untrusted. */
  html: string;
}

/** In order, ending with the page that failed. */
export function momentsOf({ steps, replay }: Failure): Moment[] {
  return (replay?.frames ?? []).flatMap(({ step, html }) => {
    if (step === undefined) return { html, caption: 'The page when the check failed' };
    const words = steps[step];
    return words ? { html, caption: `Before step ${step + 1} of ${steps.length}: ${words}` } : [];
  });
}

/** Said of a long story. Its first step opens the page, so that one never has a frame. */
export function unrecordedWords({ replay }: Failure): string {
  return (replay?.frames[0]?.step ?? 0) > 1 ? 'The earliest steps were not kept.' : '';
}
