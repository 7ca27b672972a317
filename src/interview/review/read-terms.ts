import { type Kata, selectKatas } from '../../grading/catalog/catalog.ts';
import { MB } from '../../grading/intake/over-limit.ts';
import type { Folder } from '../../grading/intake/tree.ts';
import { UsageError } from '../../text/usage-error.ts';
import { parseWorkspaceFile, WORKSPACE_FILE } from '../../workspace/workspace-file.ts';
import { itemAt, readPart } from './read-part.ts';

/** What the candidate was asked to do, and in how long. */
export interface Terms {
  katas: Kata[];
  minutes?: number;
  cautions: string[];
}

/** The terms as the hand-in states them. The interviewer's own word, in `given`, wins. */
export async function readTerms(
  pack: Folder,
  catalog: readonly Kata[],
  given: { katas?: string; minutes?: number },
): Promise<Terms> {
  const bytes = await readPart(await itemAt(pack, WORKSPACE_FILE), MB);
  const stated = typeof bytes === 'string' ? `${WORKSPACE_FILE} ${bytes}.` : parseWorkspaceFile(bytes);
  if (typeof stated === 'string') {
    if (given.katas === undefined) {
      throw new UsageError(
        `The hand-in does not say what its tasks were: ${stated} Check the path, or give them with --katas and --minutes.`,
      );
    }
    return { katas: selectKatas(catalog, [given.katas]), minutes: given.minutes, cautions: [stated] };
  }

  const unknown = stated.katas.find((id) => !catalog.some((kata) => kata.id === id));
  if (unknown !== undefined && given.katas === undefined) {
    throw new UsageError(
      `The hand-in names the kata "${unknown}", which is not here. Run the review in the checkout or workspace ` +
        'that made the pack, or name the katas with --katas.',
    );
  }
  const katas = selectKatas(catalog, given.katas === undefined ? stated.katas : [given.katas]);
  const statedMinutes = stated.interview?.minutes;
  const minutes = given.minutes ?? statedMinutes;
  const cautions = katas
    .filter(({ id }) => !stated.katas.includes(id))
    .map(({ id }) => `The hand-in does not list ${id} among its tasks.`);
  if (statedMinutes !== undefined && statedMinutes !== minutes) {
    cautions.push(
      `The hand-in says that ${statedMinutes} minutes were allowed; this review uses ${minutes}.`,
    );
  }
  return { katas, minutes, cautions };
}
