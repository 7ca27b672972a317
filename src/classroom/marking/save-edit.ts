import type { Mark } from '../../grading/results/mark-schema.ts';
import { liveParts } from './live-parts.ts';
import type { Edit, MarkingSession } from './session.ts';

interface SaveAnswer {
  outcome: 'saved' | 'changed';
  /** What the field's next edit must give as `seen`. */
  stored: Edit['seen'];
  /** New markup for elements of the page, by id. */
  parts: Record<string, string>;
}

/** Saves an edit, and says what the page must now show. */
export async function saveEdit(session: MarkingSession, edit: Edit): Promise<SaveAnswer> {
  const outcome = await session.save(edit);
  const results = await session.current();
  const submission = results.submissions.find(({ id }) => id === edit.submission);
  const stored = storedValue(
    edit,
    submission?.marks?.find(({ assignment }) => assignment === edit.assignment),
  );
  const parts = submission ? liveParts(results, submission, session.outputProblem()) : {};
  return {
    // Two equal values leave nothing to choose, as when a save is repeated because its answer was lost.
    outcome: stored === edit.value ? 'saved' : outcome,
    stored,
    parts: Object.fromEntries(Object.entries(parts).map(([id, part]) => [id, String(part)])),
  };
}

function storedValue(edit: Edit, mark: Mark | undefined): Edit['seen'] {
  if (edit.kind === 'rubric') return mark?.rubric?.find(({ name }) => name === edit.name)?.points;
  if (edit.kind === 'comment') return mark?.comment ?? '';
  const keys = ['kata', 'file', 'line', 'code'] as const;
  return mark?.lineComments?.find((one) => keys.every((key) => one[key] === edit[key]))?.text ?? '';
}
