import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { removeTree } from '../../disk/files.ts';
import { UsageError } from '../../text/usage-error.ts';
import { copyOf, type FileMap, fileMap, isCarried } from '../file-set.ts';
import { gitAddress } from '../git/address.ts';
import { GitFault, gitIn } from '../git/git.ts';
import { WORKSPACE_FILE } from '../workspace-file.ts';
import { type ReadFile, readerOf } from './read-file.ts';

const GIT_SECONDS = 300;
const MOST_BYTES = 200 * 2 ** 20;

export interface Source {
  read: ReadFile;
  /** Its own graders/ folder, which holds the katas that were written in it. */
  graders: FileMap;
}

/** Lends `use` the workspace that `source` names. */
export async function withSource<T>(
  source: string,
  use: (source: Source, shown: string) => Promise<T>,
): Promise<T> {
  const stats = statSync(source, { throwIfNoEntry: false });
  if (stats?.isFile()) return use(inZip(source), source);
  const isBare = ['HEAD', 'objects'].every((name) => existsSync(path.join(source, name)));
  if (stats && !isBare) return use(inFolder(source, source), source);

  // An address may carry a token.
  const shown = source.replace(/^(https?:\/\/)[^/]*@/i, '$1');
  const address = gitAddress(source, process.cwd());
  if (address === undefined || (path.isAbsolute(address) && !stats)) {
    throw new UsageError(`"${shown}" is no folder, zip or git address. Check it, then try again.`);
  }
  if (/\.zip$/i.test(address)) throw new UsageError('Download that zip, then give --from the file.');
  const scratch = mkdtempSync(path.join(tmpdir(), 'react-katas-update-'));
  try {
    return await use(inFolder(await checkOut(address, shown, scratch), shown), shown);
  } finally {
    removeTree(scratch);
  }
}

async function checkOut(address: string, shown: string, scratch: string): Promise<string> {
  const [git, tree] = [gitIn(path.join(scratch, 'git'), GIT_SECONDS), path.join(scratch, 'tree')];
  try {
    await git('init', '--quiet', '--bare', '--template=');
    await git('fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--', address, 'HEAD');
    mkdirSync(tree);
    await git(`--work-tree=${tree}`, 'read-tree', '--reset', '-u', '--no-recurse-submodules', 'FETCH_HEAD');
    return tree;
  } catch (error) {
    if (!(error instanceof GitFault)) throw error;
    throw new UsageError(
      `"${shown}" could not be fetched (${error.message.split(';')[0]}), so nothing was changed. Check that git can clone it, or download it as a zip and give --from that.`,
    );
  }
}

/** Windows unpacks week-2.zip into week-2/week-2/. */
function inFolder(folder: string, shown: string): Source {
  const places = ['', ...readdirSync(folder)].filter((name) =>
    existsSync(path.join(folder, name, WORKSPACE_FILE)),
  );
  const dir = path.join(folder, onlyPlace(places, shown));
  const graders = path.join(dir, 'graders');
  return { read: readerOf(dir), graders: fileMap(existsSync(graders) ? copyOf(graders, 'graders') : []) };
}

/** Not the reader of hand-ins, which passes over dotfiles. */
function inZip(file: string): Source {
  const zip = readFileSync(file);
  const names: string[] = [];
  // Windows PowerShell writes backslashes.
  const slashed = (name: string): string => name.replaceAll('\\', '/');
  const unzip = (filter: (name: string) => boolean): Uint8Array[] => {
    try {
      return Object.values(
        unzipSync(zip, {
          filter: ({ name, originalSize }) => filter(slashed(name)) && originalSize < MOST_BYTES,
        }),
      );
    } catch {
      throw new UsageError(
        `"${file}" is damaged, or is not a zip. Download it again, or unpack it and give --from the folder.`,
      );
    }
  };
  unzip((name) => {
    names.push(name);
    return false;
  });
  const places = names
    .filter((name) => path.posix.basename(name) === WORKSPACE_FILE && !name.includes('node_modules/'))
    .map((name) => name.slice(0, -WORKSPACE_FILE.length));
  const place = onlyPlace(places, file);
  const read: ReadFile = (name) => {
    const [bytes] = unzip((entry) => entry === place + name);
    return bytes && Buffer.from(bytes);
  };
  const graders = names
    .filter((name) => name.startsWith(`${place}graders/`) && !name.endsWith('/'))
    .map((name) => name.slice(place.length))
    .filter((name) => name.split('/').every((part, at, all) => isCarried(part, at < all.length - 1)));
  return { read, graders: new Map(graders.map((name) => [name, read(name) ?? Buffer.of()])) };
}

function onlyPlace(places: readonly string[], shown: string): string {
  if (places.includes('')) return '';
  if (places.length === 1) return places[0]!;
  throw new UsageError(
    places.length === 0
      ? `"${shown}" holds no workspace: it has no ${WORKSPACE_FILE}. Give --from one that "kata init" made.`
      : `"${shown}" holds several workspaces (${places.slice(0, 5).join(', ')}). Give --from the folder of one.`,
  );
}
