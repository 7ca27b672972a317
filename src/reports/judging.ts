import type { Judging } from '../grading/engine/types.ts';
import type { KataResult } from '../grading/results/schema.ts';
import { joinNames } from './wording.ts';

export const NO_BROWSER = 'The emulator alone judged this work, so no real browser confirmed its failures.';

const JUDGES = { browser: 'a real browser', emulator: 'the emulator' };

/** `judged in a real browser`; nothing where no work ran. */
export function judgeWords({ judge }: Pick<KataResult, 'judge'>): string {
  return judge ? `judged in ${JUDGES[judge]}` : '';
}

/** The same for several katas, as one sentence. */
export function judgesSentence(katas: readonly KataResult[]): string {
  const inBrowser = katas.flatMap(({ id, judge }) => (judge === 'browser' ? id : []));
  if (!katas.some(({ judge }) => judge === 'emulator'))
    return inBrowser.length > 0 ? `Judged in ${JUDGES.browser}.` : '';
  if (inBrowser.length === 0) return `Judged in ${JUDGES.emulator}.`;
  return `Judged in ${JUDGES.browser} (${joinNames(inBrowser, 5)}), and the rest in ${JUDGES.emulator}.`;
}

/** For a teacher or an interviewer, where a browser was wanted and there was none. */
export function noBrowserNotices({ problem }: Judging): string[] {
  return problem ? [`${NO_BROWSER} ${problem}`] : [];
}
