import type { SubmissionResult } from '../../grading/results/schema.ts';
import { studentName } from '../../reports/wording.ts';
import { fold } from '../fold.ts';
import { fileNames } from './file-names.ts';

interface LmsFeedbackName {
  zip: string;
  name: string;
  /** The LMS gives a file of this name to every member of a group. */
  isForTeam: boolean;
}

/** Where a student's page goes. Both LMSs split a name at its underscores. Canvas wants the user's id, then that of their upload. */
export function lmsFeedbackNames(submission: SubmissionResult): LmsFeedbackName[] {
  const { student = {}, canvasAttachment, canvasAnonymousId, team, unmatched } = submission;
  const { canvasId = '', moodleParticipantId, group } = student;
  const names: LmsFeedbackName[] = [];
  if (canvasAttachment && (canvasAnonymousId ?? (!unmatched && /^\d+$/.test(canvasId)))) {
    const letters = fold(studentName(submission)).replace(/\d/g, '').slice(0, 50) || 'student';
    const owner = canvasAnonymousId ? `anon_${canvasAnonymousId}` : `${letters}_${canvasId}`;
    names.push({
      zip: 'feedback-canvas.zip',
      name: `${owner}_${canvasAttachment}_feedback.html`,
      isForTeam: team !== undefined,
    });
  }
  // For a team's assignment Moodle takes the number for a team's, so a member's own could reach another team.
  const moodleId = team?.isNamed ? team.moodleId : moodleParticipantId;
  if (!unmatched && /^\d+$/.test(moodleId ?? '')) {
    const owner = fileNames([team?.isNamed ? (group ?? team.handIn) : studentName(submission)])[0]!.replace(
      /[-_]/g,
      ' ',
    );
    names.push({
      zip: 'feedback-moodle.zip',
      name: `${owner}_${moodleId}_assignsubmission_file_feedback.html`,
      isForTeam: team?.isNamed ?? false,
    });
  }
  return names;
}
