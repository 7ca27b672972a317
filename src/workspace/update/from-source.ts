import { didYouMean } from '../../text/did-you-mean.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { FileMap } from '../file-set.ts';
import { BASIC_ONLY } from '../hold-back/basic-only.ts';
import { hasSolutions, idsIn, listedKata, studentPapers } from '../papers.ts';
import { EDITION } from '../tarball.ts';
import type { Edition, Workspace } from './edition.ts';
import { type Incoming, kataOf, keepingOwn } from './incoming.ts';
import { isSame } from './read-file.ts';
import { withoutAnswers } from './without-answers.ts';

/**
 * What another workspace carries, less what this one was made without. Starters come from its package, so the work of
 * whoever owns it stays there.
 */
export async function fromSource(
  own: Edition,
  source: Workspace,
  graders: FileMap,
  list: string | undefined,
): Promise<Incoming> {
  if (!source.latest.harness.has(EDITION)) {
    throw new UsageError(
      'That workspace was made by an older release than this one, so nothing was changed. Give --from the newer of the two.',
    );
  }
  const written = writtenKatas(source, graders);
  const offered = { ...source.latest, ids: [...new Set([...source.latest.ids, ...written.ids])] };
  const isHidden = (name: string): boolean => written.ids.includes(kataOf(name) ?? '');
  const all = new Map([...[...offered.harness].filter(([name]) => !isHidden(name)), ...written.files]);
  const named = list === undefined ? offered.ids : namedIn(all, offered.ids, list);
  const unwanted = offered.ids.filter((id) => !named.includes(id) && !own.ids.includes(id));
  const chosen = new Map([...all].filter(([name]) => !unwanted.includes(kataOf(name) ?? '')));
  const ids = offered.ids.filter((id) => !unwanted.includes(id));
  const isCut = offered.harness.has(BASIC_ONLY);
  const toCut = ids.filter((id) => (isCut ? written.ids.includes(id) : own.harness.has(BASIC_ONLY)));
  const { edition, kept } = await keepingOwn(
    own,
    offered,
    await withoutAnswers(chosen, toCut, hasSolutions(own.harness)),
  );

  const plain = studentPapers(offered.harness, source.latest.ids);
  const isAsOffered = edition.tarball === offered.tarball;
  const isAlike =
    kept.length + unwanted.length === 0 &&
    hasSolutions(edition.harness) === hasSolutions(offered.harness) &&
    edition.harness.has(BASIC_ONLY) === isCut;
  const edited = (name: string): Buffer | undefined => {
    const theirs = source.read(name);
    // Its README tells of its own katas and choices.
    return isSame(theirs, plain.get(name) ?? all.get(name)) || (name === 'README.md' && !isAlike)
      ? undefined
      : theirs;
  };
  return { edition, kept, edited, parcel: isAsOffered ? source.parcel : undefined };
}

/** The katas that were written in the source itself, as its package would carry them. */
function writtenKatas({ read }: Workspace, graders: FileMap): { ids: string[]; files: FileMap } {
  const ids = idsIn(graders);
  const files = new Map(graders);
  for (const id of ids) {
    const [brief, lesson] = [read(`exercises/${id}/README.md`), read(`exercises/${id}/LESSON.md`)];
    if (lesson) files.set(`exercises/${id}/LESSON.md`, lesson);
    try {
      listedKata(graders, id);
      files.set(`exercises/${id}/README.md`, Buffer.from(brief!));
    } catch {
      throw new UsageError(
        `The source's kata "${id}" has no brief, or a damaged kata.json, so nothing was changed. Ask its owner to run "kata verify ${id}".`,
      );
    }
  }
  return { ids, files };
}

function namedIn(harness: FileMap, ids: readonly string[], list: string): string[] {
  const katas = ids.map((id) => listedKata(harness, id));
  const known = [...new Set(katas.flatMap(({ id, track }) => [id, track]))];
  const names = list.split(',').map((name) => name.trim().toLowerCase());
  const unknown = names.find((name) => name !== '' && !known.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(
      `The source has no kata or track "${unknown}".${didYouMean(unknown, known)} Choose from: ${ids.join(', ')}`,
    );
  }
  return katas.filter(({ id, track }) => names.includes(id) || names.includes(track)).map(({ id }) => id);
}
