import { type Kata, loadCatalog, selectKatas } from '../grading/catalog/catalog.ts';
import { readFault } from '../grading/intake/tree.ts';
import { joinNames } from '../reports/wording.ts';
import type { Session } from '../student/session.ts';
import { readWorkspaceFile } from '../workspace/workspace-file.ts';
import { clockText, MINUTE } from './clock.ts';
import { stoodIn, workWithoutEnv } from './env-values.ts';
import { recordAll } from './record/record-all.ts';
import { openRecorder } from './record/recorder.ts';

/** Time to read the files, so that the last record still falls before the deadline. */
const LAST_RECORD_MS = 500;

/** The clock and the record of a candidate's pack; nothing anywhere else. Opening it starts nothing. */
export function openSession(workspace: string): Session | undefined {
  const about = readWorkspaceFile(workspace);
  if (!about?.interview) return undefined;
  const allowed = about.interview.minutes * MINUTE;
  const recorder = openRecorder(workspace);
  let startedAt = recorder.startedAt();
  let fault = '';
  let leftOut = '';
  let catalog: Kata[] | undefined;
  const katasOf = (ids: string[]): Kata[] => selectKatas((catalog ??= loadCatalog(workspace)), ids);

  // A full disk must not end the interview, but the candidate has to know.
  const report = (error: unknown): void => {
    fault = ` Saves are not being recorded (${readFault(error)}): tell your interviewer.`;
  };
  const recordKatas = async (): Promise<void> => recordAll(workspace, katasOf(about.katas));

  function statusLine(): string {
    if (startedAt === undefined) return `The clock (${clockText(allowed)}) starts when you run npm start.`;
    const left = startedAt + allowed - Date.now();
    if (left > 0) return `${clockText(left + 999)} left of ${clockText(allowed)}.${fault}${leftOut}`;
    return `Time is up: ${clockText(-left)} over. Later work is shown apart.${fault}${leftOut}`;
  }

  return {
    notice:
      'Each graded save is recorded for your interviewer. These are the basic checks: the review tests every ' +
      'rule in the brief. To hand in: npm run hand-in',
    start() {
      try {
        if (recorder.startedAt() === undefined) recorder.mark('start');
        startedAt = recorder.startedAt();
      } catch (error) {
        report(error);
      }
      startedAt ??= Date.now();
      recordKatas().catch(report);
      const wait = startedAt + allowed - LAST_RECORD_MS - Date.now();
      if (wait > 0) setTimeout(() => void recordKatas().catch(report), Math.min(wait, allowed)).unref();
    },
    statusLine,
    partingWords: () =>
      `${statusLine()} The clock keeps running.\nTo go on: npm start\nTo hand in: npm run hand-in`,
    onGraded(result, work) {
      try {
        startedAt ??= recorder.startedAt();
        if (startedAt === undefined) return;
        const kata = katasOf([result.id]).find(({ id }) => id === result.id)!;
        // Said now, since at the hand-in it may be too late for the marks at the deadline.
        const names = joinNames(stoodIn(workWithoutEnv(work, kata)), 3);
        leftOut = names && ` The review will not have your .env value for ${names}.`;
        recorder.save(kata, work, result.checks.filter(({ status }) => status === 'passed').length);
        fault = '';
      } catch (error) {
        report(error);
      }
    },
  };
}
