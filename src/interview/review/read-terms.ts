import { isDeepStrictEqual } from 'node:util';
import { type Kata, selectKatas } from '../../grading/catalog/catalog.ts';
import { MB } from '../../grading/intake/over-limit.ts';
import type { Folder } from '../../grading/intake/tree.ts';
import { counted, joinNames } from '../../reports/wording.ts';
import { UsageError } from '../../text/usage-error.ts';
import {
  type Manner,
  parseWorkspaceFile,
  WORKSPACE_FILE,
  type WorkspaceFile,
} from '../../workspace/workspace-file.ts';
import type { MadePack } from '../pack/made-packs.ts';
import { findMadePack } from './find-made-pack.ts';
import { itemAt, readPart } from './read-part.ts';

/** What the candidate was asked to do, and in how long. */
export interface Terms extends Manner {
  katas: Kata[];
  /** Absent in a live interview too. */
  minutes?: number;
  /** Whose word each of the two is. Minutes that nobody gave have no source. */
  sources: { tasks: Source; minutes?: Source };
  made?: MadePack;
  cautions: string[];
}

export type Source = 'flag' | 'record' | 'hand-in';

/** Each part is the interviewer's word in `given`, else what `create` recorded, else the hand-in's own claim. */
export async function readTerms(
  pack: Folder,
  catalog: readonly Kata[],
  given: { katas?: string; minutes?: number; bugs?: string },
): Promise<Terms> {
  const bytes = await readPart(await itemAt(pack, WORKSPACE_FILE), MB);
  const parsed = typeof bytes === 'string' ? `${WORKSPACE_FILE} ${bytes}.` : parseWorkspaceFile(bytes);
  const [fault, stated] = typeof parsed === 'string' ? [parsed, undefined] : ['', parsed];
  const found = await findMadePack(pack, stated?.interview?.id);
  const { made, other } = typeof found === 'string' ? {} : found;

  const ids = given.katas === undefined ? (made ?? stated)?.katas : [given.katas];
  if (!ids) {
    throw new UsageError(
      `The hand-in does not say what its tasks were: ${fault} Check the path, or give them with --katas and --minutes.`,
    );
  }
  const unknown = ids.find((id) => !catalog.some((kata) => kata.id === id));
  if (unknown !== undefined && given.katas === undefined) {
    throw new UsageError(
      `${made ? 'Your record of the pack' : 'The hand-in'} names the kata "${unknown}", which is not here. ` +
        'Run the review in the checkout or workspace that made the pack, or name the katas with --katas.',
    );
  }
  const set = made ?? stated?.interview;
  const bugs = given.bugs?.split(',').map((id) => id.trim()) ?? set?.bugs;
  const katas = await withBugs(selectKatas(catalog, ids), bugs);
  const { ai, live } = set ?? {};
  const minutes = given.minutes ?? (live ? undefined : set?.minutes);
  const sourceOf = (flag: unknown): Source => (flag !== undefined ? 'flag' : made ? 'record' : 'hand-in');
  const sources = { tasks: sourceOf(given.katas), minutes: minutes ? sourceOf(given.minutes) : undefined };

  const cautions = stated ? differences(stated, { katas, minutes, made }) : [fault];
  if (typeof found === 'string' && Object.values(sources).includes('hand-in')) cautions.unshift(found);
  if (katas.some(({ draws }) => draws)) {
    if (!made && given.bugs === undefined) cautions.unshift(CLAIMED_BUGS);
    else if (stated?.interview?.bugs && stated.interview.bugs.join() !== bugs?.join())
      cautions.push('The hand-in names other bugs than yours. This review uses yours.');
  }
  if (other) {
    cautions.unshift(
      `The hand-in also carries the id of your pack "${other.name}". If that is the one that you sent, ` +
        `review with --katas ${other.katas.join(',')} --minutes ${other.minutes}`,
    );
  }
  return { katas, minutes, sources, made, ai, live, cautions };
}

const CLAIMED_BUGS =
  "The bugs are the hand-in's own claim, and one that was never planted would earn its points. Review again with the --bugs that create printed.";

/** Only a hunt loads its list of bugs, which needs a package that a workspace may lack. */
async function withBugs(katas: Kata[], bugs: string[] | undefined): Promise<Kata[]> {
  return katas.some(({ draws }) => draws)
    ? (await import('../pack/drawn-katas.ts')).drawnKatas(katas, bugs)
    : katas;
}

/** Where the hand-in's claim is not what the review uses. */
function differences(
  { katas: listed, interview }: WorkspaceFile,
  { katas, minutes, made }: Pick<Terms, 'katas' | 'minutes' | 'made'>,
): string[] {
  const ids = katas.map(({ id }) => id);
  const [dropped, added] = [
    ids.filter((id) => !listed.includes(id)),
    listed.filter((id) => !ids.includes(id)),
  ];
  const isEdited =
    made &&
    !isDeepStrictEqual(
      [made.katas, made.minutes, made.ai, made.live],
      [listed, interview?.minutes, interview?.ai, interview?.live],
    );
  return [
    isEdited && `${WORKSPACE_FILE} was changed after you made the pack, so what it claims is not used.`,
    dropped.length > 0 && `The hand-in does not list ${joinNames(dropped, 5)} among its tasks.`,
    added.length > 0 && `The hand-in also lists ${joinNames(added, 5)}, which this review leaves out.`,
    interview &&
      minutes !== undefined &&
      !interview.live &&
      interview.minutes !== minutes &&
      `The hand-in says that it was allowed ${counted(interview.minutes, 'minute')}; this review uses ${minutes}.`,
  ].filter((caution) => typeof caution === 'string');
}
