import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { type Git, GitFault } from '../../workspace/git/git.ts';
import { workChangedBy } from './work-paths.ts';

export interface Commit {
  sha: string;
  parents: string[];
  authored: string;
  committed: string;
  /** Whose work it changes: katas' ids, and `WHOLE`. */
  changes: string[];
}

export interface History {
  /** The branch's own commits, the newest first. A merge changes all that it brings in. */
  line: Commit[];
  /** Those of merged branches too. A merge changes only what it took from no parent. */
  all: ReadonlyMap<string, Commit>;
  /** Whose work a change to these paths changes. */
  changesOf(paths: readonly string[]): string[];
}

const CODE = ['js', 'jsx', 'ts', 'tsx', 'mjs', 'css', 'scss', 'sass', 'html'].map(
  (end) => `:(icase)*.${end}`,
);
const ASSET =
  '([^/"\'`(]*/)?[^/"\'`(]*\\.(md|txt|csv|xml|svg|a?png|jpe?g|gif|webp|avif|ico|woff2?|ttf|otf|mp[34]|webm|ogg|wav|pdf)["\'`?)]';

let testing: string[] | undefined;

/** The commits up to `tip`, each with the work that it changes. */
export async function readHistory(git: Git, tip: string, kataIds: readonly string[]): Promise<History> {
  const log = async (...flags: string[]): Promise<(Omit<Commit, 'changes'> & { paths: string[] })[]> => {
    const format = '--format=/%H %aI %cI %P';
    const text = await git('log', ...flags, '--root', '--no-renames', '--name-only', format, tip, '--');
    return `\n${text}`
      .split('\n/')
      .slice(1)
      .map((block) => {
        const [head, ...paths] = block.split('\n').filter(Boolean);
        const [sha, authored, committed, ...parents] = head!.trim().split(' ');
        return { sha: sha!, authored: authored!, committed: committed!, parents, paths: paths.map(unquoted) };
      });
  };
  const line = await log('--first-parent', '-m');
  const all = line.some(({ parents }) => parents.length > 1) ? await log('-c') : line;
  testing ??= loadCatalog().flatMap((kata) => (kata.testing ? [kata.id] : []));
  const ownersOf = workChangedBy({
    paths: new Set(line.flatMap(({ paths }) => paths)),
    mentioned: await mentionedAssets(git, tip),
    kataIds,
    testingIds: testing.filter((id) => kataIds.includes(id)),
  });
  const changesOf = (paths: readonly string[]): string[] => [...new Set(paths.flatMap(ownersOf))];
  const toCommit = ({ paths, ...commit }: (typeof line)[number]): Commit => ({
    ...commit,
    changes: changesOf(paths),
  });
  return { line: line.map(toCommit), all: new Map(all.map((one) => [one.sha, toCommit(one)])), changesOf };
}

/** `sha` and all the commits that it rests on. */
export function ancestry({ all }: History, sha: string): Commit[] {
  const shas = new Set([sha]);
  for (const one of shas) for (const parent of all.get(one)?.parents ?? []) shas.add(parent);
  return [...shas].flatMap((one) => all.get(one) ?? []);
}

/** Git puts a name with an unusual character in quotes. */
export function unquoted(path: string): string {
  return path.replace(/^"|"$/g, '');
}

/** A picture or a paper is a part of the work only if the code names it. */
async function mentionedAssets(git: Git, tip: string): Promise<string[]> {
  const flags = ['-I', '-h', '-o', '-i', '-E', '--no-color', '--no-line-number', '--no-column'];
  const found = await git('grep', ...flags, '-e', ASSET, tip, '--', ...CODE, ':!*node_modules/*').catch(
    (error: unknown) => {
      if (error instanceof GitFault && error.exitCode === 1) return '';
      throw error;
    },
  );
  return [...new Set(found.toLowerCase().split('\n').filter(Boolean))].map((one) => one.slice(0, -1));
}
