import { type Kata, loadCatalog, selectKatas } from '../grading/catalog/catalog.ts';
import { readFault } from '../grading/intake/tree.ts';
import { joinNames } from '../reports/wording.ts';
import type { Session } from '../student/session.ts';
import { readWorkspaceFile } from '../workspace/workspace-file.ts';
import { AI_POLICY } from './ai-policy.ts';
import { clockText, MINUTE } from './clock.ts';
import { stoodIn, workWithoutEnv } from './env-values.ts';
import { openRecorder } from './record/recorder.ts';
import { watchTasks } from './record/watch-tasks.ts';

/** The clock and the record of a candidate's pack; nothing anywhere else. Opening it starts nothing. */
export function openSession(workspace: string): Session | undefined {
  const about = readWorkspaceFile(workspace);
  if (!about?.interview) return undefined;
  const { minutes, live, ai } = about.interview;
  const allowed = minutes * MINUTE;
  const recorder = openRecorder(workspace);
  let startedAt = recorder.startedAt();
  let fault = '';
  let leftOut = '';
  let lookAfresh: ((kata: Kata) => void) | undefined;
  let catalog: Kata[] | undefined;
  const katasOf = (ids: string[]): Kata[] => selectKatas((catalog ??= loadCatalog(workspace)), ids);

  // A full disk must not end the interview, but the candidate has to know.
  const report = (error: unknown): void => {
    fault = ` Saves are not being recorded (${readFault(error)}): tell your interviewer.`;
  };

  function clock(): string {
    if (live) return 'No time limit.';
    if (startedAt === undefined) return `The clock (${clockText(allowed)}) starts when you run npm start.`;
    const left = startedAt + allowed - Date.now();
    if (left > 0) return `${clockText(left + 999)} left of ${clockText(allowed)}.`;
    return `Time is up: ${clockText(-left)} over. Later work is shown apart.`;
  }
  const statusLine = (): string => clock() + fault + leftOut;

  return {
    notice:
      `${ai ? `${AI_POLICY[ai].notice} ` : ''}Each save is recorded. Your interviewer checks every ` +
      'rule in the brief, and so more than is checked here. To hand in: npm run hand-in',
    start() {
      try {
        if (recorder.startedAt() === undefined) recorder.mark('start');
        startedAt = recorder.startedAt();
      } catch (error) {
        report(error);
      }
      startedAt ??= Date.now();
      const deadline = live ? undefined : startedAt + allowed;
      lookAfresh ??= watchTasks({ workspace, katas: katasOf(about.katas), deadline, onError: report });
    },
    statusLine,
    partingWords: () =>
      `${statusLine()}${live ? '' : ' The clock keeps running.\nKeep npm start open as you work, so that your saves are timed.'}\n` +
      'To go on: npm start\nTo hand in: npm run hand-in',
    onGraded(result, work) {
      try {
        startedAt ??= recorder.startedAt();
        if (startedAt === undefined) return;
        const kata = katasOf([result.id]).find(({ id }) => id === result.id)!;
        // Said now, since at the hand-in it may be too late for the marks at the deadline.
        const names = joinNames(stoodIn(workWithoutEnv(work, kata)), 3);
        leftOut = names && ` Your interviewer will not have your .env value for ${names}.`;
        const passed = result.checks.filter(({ status }) => status === 'passed').length;
        recorder.save(kata, work, passed, lookAfresh !== undefined);
        // The files may have changed again while these were graded.
        lookAfresh?.(kata);
        fault = '';
      } catch (error) {
        report(error);
      }
    },
  };
}
