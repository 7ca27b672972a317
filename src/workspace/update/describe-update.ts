import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { type FileMap, filesUnder } from '../file-set.ts';
import { BASIC_ONLY } from '../hold-back/basic-only.ts';
import { listedKata } from '../papers.ts';
import { versionOf } from '../version.ts';
import type { Edition } from './edition.ts';
import { harnessManifest } from './packages.ts';
import type { PaperNews, StarterNews } from './plan.ts';
import { differing } from './plan-starters.ts';
import type { Plan } from './plan-update.ts';
import { isBinary } from './read-file.ts';

/** Diffing takes time by the square of this. */
const MOST_EDITS = 2000;

export function shownVersion({ harness }: Edition): string {
  return versionOf(harnessManifest(harness).version ?? '', [...harness]);
}

/** A row for each kind of change. */
export function changeRows(
  before: Edition,
  after: Edition,
  { papers, starters }: Plan,
  kept: readonly string[],
): string[] {
  const changedIn = (folder: string): string[] =>
    differing(filesUnder(before.harness, folder), filesUnder(after.harness, folder));
  const old = after.ids.filter((id) => before.ids.includes(id));
  const withStarter = (outcome: StarterNews['outcome']): string[] =>
    starters.filter((one) => one.outcome === outcome).map(({ id }) => id);
  // A lab's tests lie in its starter.
  const decidesMarks = (id: string, name: string): boolean =>
    !name.startsWith('starter/') ||
    (listedKata(after.harness, id).lab?.files ?? []).some((file) => name === `starter/${file}`);
  const isKatas = (name: string): boolean => /^exercises\/.*\//.test(name);
  const withNew = (paper: string): string[] =>
    old.filter(
      (id) =>
        changedIn(`exercises/${id}/`).includes(paper) ||
        papers.some(({ name, outcome }) => outcome === 'replaced' && name === `exercises/${id}/${paper}`),
    );
  const files = papers.filter(
    ({ name, outcome }) => outcome === 'merged' || (outcome === 'replaced' && !isKatas(name)),
  );
  const rows: Record<string, readonly string[]> = {
    'New katas': after.ids.filter((id) => !old.includes(id)),
    'New graders': old.filter((id) => changedIn(`graders/${id}/`).some((name) => decidesMarks(id, name))),
    'New briefs': withNew('README.md'),
    'New lessons': withNew('LESSON.md'),
    'New solutions': old.filter((id) => changedIn(`solutions/${id}/`).length > 0),
    'Starters replaced': withStarter('replaced'),
    'Starters to replace': withStarter('waiting'),
    'Tests replaced': starters.flatMap((one) =>
      one.outcome === 'kept' ? one.tests.map((name) => `${one.id}/${name}`) : [],
    ),
    'Other files': files.map(({ name, outcome }) =>
      outcome === 'merged' ? `${name} (with your edits)` : name,
    ),
    Harness: changedIn('src/').length > 0 ? ['a new one'] : [],
    Packages: Object.entries(after.manifest.dependencies ?? {})
      .filter(([name]) => !before.manifest.dependencies?.[name] && !before.manifest.devDependencies?.[name])
      .map(([name]) => name),
    'Not in the source': kept.map((id) => `${id} (kept as it was)`),
    'Edge checks':
      after.harness.has(BASIC_ONLY) && !before.harness.has(BASIC_ONLY) ? ['held back, as in the source'] : [],
  };
  return Object.entries(rows)
    .filter(([, names]) => names.length > 0)
    .map(([label, names]) => `  ${label.padEnd(21)}${names.join(', ')}`);
}

/** A paragraph for each thing that is left for the owner to decide. */
export function notices({ papers, starters }: Plan): string[] {
  return [...papers.map(paperNotice), ...starters.map(starterNotice)].filter((text) => text !== undefined);
}

function paperNotice(news: PaperNews): string | undefined {
  if (news.outcome === 'kept')
    return `${news.name} has edits where the update has its own, so it is as you left it. Copy what you want from ${news.aside}`;
  if (news.outcome === 'overruled')
    return `${news.name} is now the source's. If you had written in it, copy that back from ${news.aside}`;
  return undefined;
}

function starterNotice(news: StarterNews): string | undefined {
  const reset = `To begin again from the new starter, with a backup: ${kataCommand(`reset ${news.id}`)}`;
  if (news.outcome === 'hidden')
    return `The update has another grader for ${news.id}, but the one in graders/${news.id} is still used. To use the update's, move that folder away.`;
  if (news.outcome === 'occupied')
    return `exercises/${news.id} had files already, which are as you left them. ${reset}`;
  if (news.outcome !== 'kept' || news.from.size + news.to.size === 0) return undefined;
  return `The starter of ${news.id} has changed. You have begun it, so your work is as you left it. From the old starter (-) to the new (+):\n\n${difference(news.from, news.to)}\n${reset}`;
}

function difference(from: FileMap, to: FileMap): string {
  const patches = differing(from, to).map((name) => {
    const [old, next] = [from.get(name) ?? Buffer.of(), to.get(name) ?? Buffer.of()];
    const options = { context: 3, maxEditLength: MOST_EDITS, headerOptions: FILE_HEADERS_ONLY };
    const isText = !isBinary(old) && !isBinary(next);
    const patch =
      isText &&
      createTwoFilesPatch(name, name, decodeText(old), decodeText(next), undefined, undefined, options);
    return patch || `${name} has changed.\n`;
  });
  return patches.join('').replace(/^(?=.)/gm, '  ');
}
