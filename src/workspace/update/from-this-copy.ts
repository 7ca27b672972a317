import { isShipped, type Kata, selectKatas } from '../../grading/catalog/catalog.ts';
import { UsageError } from '../../text/usage-error.ts';
import { fileMap } from '../file-set.ts';
import { BASIC_ONLY, isBasicOnly } from '../hold-back/basic-only.ts';
import { proveBasicGraders } from '../hold-back/prove-basic-grader.ts';
import { hasSolutions, listedKata } from '../papers.ts';
import { studentWorkspace } from '../student-workspace.ts';
import { type Edition, readWorkspace } from './edition.ts';
import { type Incoming, keepingOwn } from './incoming.ts';

/** What `kata init` would make today, with the workspace's katas and choices, and the katas in `list`. */
export async function fromThisCopy(
  own: Edition,
  catalog: readonly Kata[],
  list: string | undefined,
): Promise<Incoming> {
  const added = list === undefined ? [] : selectKatas(catalog, [list]);
  // A private kata that hides one of ours is not to be replaced by ours.
  const isHeld = (kata: Kata): boolean =>
    own.ids.includes(kata.id) && (!isShipped(kata) || listedKata(own.harness, kata.id).track === kata.track);
  const katas = catalog.filter(
    (kata) => isHeld(kata) || (added.includes(kata) && !own.ids.includes(kata.id)),
  );
  if (katas.length === 0) {
    throw new UsageError(
      "This copy of kata has none of the workspace's katas, so nothing was changed. Run the command in the folder where you wrote them.",
    );
  }
  const holdBack = own.harness.has(BASIC_ONLY) || isBasicOnly();
  const files = fileMap(await studentWorkspace(katas, { solutions: hasSolutions(own.harness), holdBack }));
  if (holdBack) await proveBasicGraders(katas);
  const { latest } = await readWorkspace((name) => files.get(name), 'the new workspace');
  return keepingOwn(own, latest, latest.harness);
}
