import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { largestPart } from '../../grading/intake/bulk/largest-part.ts';
import { MB } from '../../grading/intake/over-limit.ts';
import { DEFAULT_LIMITS } from '../../grading/results/limits.ts';
import type { CollectedRepo } from './collected.ts';
import { type Git, GitFault, gitIn } from '../../workspace/git/git.ts';
import { type Choice, pickCommit } from './pick-commit.ts';
import { type Blobs, updateFolder } from './update-folder.ts';

export interface CloneRequest extends Choice {
  address: string;
  /** A bare repository of ours, kept so that the next run fetches only what is new. */
  gitDir: string;
  /** Where the files go. */
  dir: string;
  seconds: number;
}

interface GitFile {
  mode: string;
  blob: string;
  size: number;
  name: string;
}

const LINK = '120000';
const TIP = 'refs/heads/collected';
/** It outranks a repository's own .gitattributes, so that no filter runs and no byte changes. */
const ATTRIBUTES = '* -filter -text -ident -working-tree-encoding\n';

/** Fetches one repository's default branch, and writes out its last commit before the deadline. */
export async function collectOne(job: CloneRequest): Promise<Omit<CollectedRepo, 'folder' | 'student'>> {
  const { address, gitDir, dir } = job;
  const git = gitIn(gitDir, job.seconds);
  await mkdir(path.join(gitDir, 'info'), { recursive: true });
  // The output folder is locked, so any lock of git's was left by a run that was stopped.
  for (const name of [...(await readdir(gitDir)), `${TIP}.lock`]) {
    if (name.endsWith('.lock') || name === 'index') await rm(path.join(gitDir, name), { force: true });
  }
  await git('init', '--quiet', '--bare', '--template=');
  await writeFile(path.join(gitDir, 'info', 'attributes'), ATTRIBUTES);
  const nothing = async (...notes: string[]): Promise<{ notes: string[] }> => ({
    notes: [...notes, ...updateFolder(dir, undefined)],
  });
  const heads = await git('ls-remote', '--', address, 'HEAD', 'refs/heads/*');
  if (heads === '') return nothing('The repository has no commits.');
  const refs = heads
    .trim()
    .split('\n')
    .map((line) => line.split('\t') as [string, string]);
  const [tip, branch] = refs.find(([, name]) => name === 'HEAD') ?? (refs.length === 1 ? refs[0]! : []);
  if (!branch) throw new GitFault('it has several branches, and none is the default');
  await git('fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--', address, `+${branch}:${TIP}`);

  const picked = await pickCommit(git, TIP, job);
  if (!picked.commit) return nothing(...picked.notes);

  const others = refs.filter(([sha]) => sha !== tip).map(([, name]) => name.replace('refs/heads/', ''));
  const notes = [
    ...picked.notes,
    ...(others.length > 0
      ? [`Only the default branch was collected, not ${others.slice(0, 3).join(', ')}.`]
      : []),
    ...(await writeOut(git, picked.commit, job)),
  ];
  return { ...picked, notes };
}

/** Returns notes on what could not be written as it is. */
async function writeOut(git: Git, commit: string, { gitDir, dir, earlier }: CloneRequest): Promise<string[]> {
  const files = await filesOf(git, commit);
  // Even an empty file takes 4 KB of a disk.
  const sizes = files.map(({ size, name }) => [name, Math.max(size, 4096)] as const);
  if (sizes.reduce((sum, [, size]) => sum + size, 0) > DEFAULT_LIMITS.zipMb * MB) {
    const part = largestPart(sizes);
    throw new GitFault(
      `its files come to more than ${DEFAULT_LIMITS.zipMb} MB${part && `, and the largest part is ${part}`}`,
    );
  }
  const fresh = `${gitDir}.files`;
  await rm(fresh, { recursive: true, force: true });
  await mkdir(fresh);
  await git(`--work-tree=${fresh}`, 'read-tree', '--reset', '-u', '--no-recurse-submodules', commit);
  // Git wrote each link as a file that holds its target, which would be graded as broken code.
  for (const { mode, name } of files) if (mode === LINK) await rm(path.join(fresh, name), { force: true });
  // Our copy of the repository may have been deleted since the earlier commit was written out.
  const before = /^[0-9a-f]{40}$/.test(earlier ?? '')
    ? await filesOf(git, earlier!).then(blobsOf, () => undefined)
    : undefined;
  const odd = files.filter(({ mode, name }) => !isPlain(mode) && !name.includes('node_modules/'));
  return [
    ...updateFolder(dir, before, { dir: fresh, blobs: blobsOf(files) }),
    ...odd
      .slice(0, 3)
      .map(({ mode, name }) =>
        mode === LINK
          ? `${name} is a symbolic link, which was not followed.`
          : `${name} is a submodule, which was not fetched.`,
      ),
  ];
}

async function filesOf(git: Git, commit: string): Promise<GitFile[]> {
  const listing = await git('ls-tree', '-r', '-l', '-z', commit);
  return [...listing.matchAll(/(\d+) \w+ (\w+) +(\S+)\t([^\0]*)/g)].map(([, mode, blob, size, name]) => ({
    mode: mode!,
    blob: blob!,
    size: Number(size) || 0,
    name: name!,
  }));
}

function blobsOf(files: readonly GitFile[]): Blobs {
  return new Map(files.filter(({ mode }) => isPlain(mode)).map(({ name, blob }) => [name, blob]));
}

function isPlain(mode: string): boolean {
  return mode.startsWith('100');
}
