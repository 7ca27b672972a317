// Starts kata, after installing whatever is out of date. `kata update` replaces this file, so do not edit it.
// It needs nothing but Node, since what is installed may be old, or nothing at all.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const TARBALL = 'vendor/react-katas.tgz';
const PARCEL = 'vendor/update/react-katas.tgz';
const KATA = 'node_modules/react-katas/scripts/kata.js';
const MANIFEST = 'node_modules/react-katas/package.json';
/** There from the start of an install until it has worked. */
const UNFINISHED = '.kata/installing';

const at = (name) => path.join(ROOT, name);
const has = (name) => fs.existsSync(at(name));
const text = (name) => (has(name) ? fs.readFileSync(at(name), 'utf8').replace(/^\uFEFF/, '') : '');

function stop(message) {
  console.error(message);
  process.exit(2);
}

/** A tarball's first file is a digest of the others. Name and version cannot tell two apart: npm goes by those. */
function editionOf(tarball) {
  try {
    const tar = gunzipSync(fs.readFileSync(at(tarball)));
    return tar.toString('latin1', 0, 19) === 'package/edition.txt' ? tar.toString('latin1', 512, 576) : '';
  } catch {
    return stop(`${tarball} is missing or damaged. Copy it again from the workspace as you received it.`);
  }
}

const installed = () => (has(KATA) ? text('node_modules/react-katas/edition.txt') : undefined);

/** Whether a pull has added a package, or moved one to another version. */
function lacksPackages() {
  try {
    return Object.entries(JSON.parse(text('package.json')).dependencies ?? {}).some(([name, wanted]) => {
      const found = text(`node_modules/${name}/package.json`);
      return found === '' || (/^\d+\.\d+\.\d+$/.test(wanted) && JSON.parse(found).version !== wanted);
    });
  } catch {
    // npm says best what is wrong with the file.
    return true;
  }
}

/** npm leaves a package alone if its version is right and a lockfile vouches for it, whatever it holds. */
function markAsOld() {
  const manifest = text(MANIFEST).replace(/"version": *"[^"]*"/, '"version": "0.0.0"');
  for (const name of [MANIFEST, 'node_modules/.package-lock.json']) if (has(name)) fs.unlinkSync(at(name));
  if (manifest) fs.writeFileSync(at(MANIFEST), manifest);
}

/** The packages that kata fetches when work needs them. No lockfile names them, so each install removes them. */
const onDemand = () => Object.keys(JSON.parse(text(MANIFEST) || '{}').onDemand ?? {});

const kata = (...args) =>
  spawnSync(process.execPath, [at(KATA), ...args], { cwd: ROOT, stdio: ['ignore', 2, 2] }).status;

/** Naming the tarball makes npm read it again, in place of the copy in its cache. */
function install(tarball, flags = '') {
  fs.mkdirSync(at('.kata'), { recursive: true });
  fs.writeFileSync(at(UNFINISHED), '');
  if (installed() !== editionOf(tarball)) markAsOld();
  // On Windows, only a shell can start npm. The command holds no word of the user's.
  const command = `npm install ./${tarball} ${flags} --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=error`;
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ['ignore', 'ignore', 'inherit'] });
  if (status !== 0 || installed() !== editionOf(tarball)) {
    stop(
      '\nThe install did not finish, so nothing was graded. Your work is safe.\n' +
        'Check your connection, and close any other window that runs kata: Windows cannot replace a file in use.\n' +
        'Then run "npm start" again. If that fails too, delete the folder node_modules first.',
    );
  }
}

async function catchUp() {
  const own = editionOf(TARBALL);
  const wanted = has(PARCEL) ? editionOf(PARCEL) : own;
  // In the teacher's copy of a template, the files that students change must stay as they are in git.
  const staysPacked = wanted !== own && has('.kata/template');
  const isReady = staysPacked || (wanted === own && !lacksPackages());
  if (isReady && installed() === wanted && !has(UNFINISHED)) return;

  console.error(`Installing ${has(KATA) ? 'an update' : 'the grader'}. This can take a minute…`);
  const fetched = onDemand().filter((name) => has(`node_modules/${name}`));
  // The new kata is the one that knows how to unpack its update.
  if (wanted !== own) install(PARCEL, '--no-save --force');
  const unpacks = wanted !== own && !staysPacked;
  if (unpacks && kata('update') !== 0) process.exit(2);
  if (!staysPacked) install(TARBALL);
  fs.unlinkSync(at(UNFINISHED));
  const lost = onDemand().filter((name) => fetched.includes(name) && !has(`node_modules/${name}`));
  if (lost.length > 0) kata('install', ...lost);
  if (unpacks && process.argv.length === 2 && process.stdin.isTTY && process.stderr.isTTY) {
    // The loop is about to cover what the update said.
    const prompt = createInterface({ input: process.stdin, output: process.stderr });
    prompt.on('SIGINT', () => process.exit(130));
    await prompt.question('\nPress Enter to go on. ').catch(() => process.exit(130));
    prompt.close();
  }
}

process.env.KATA_LAUNCHED = ROOT;
try {
  await catchUp();
} catch (error) {
  stop(
    `The update could not be installed: ${error.message}\nCheck that you may write to "${ROOT}", then try again.`,
  );
}
// Under another address, since that file may be the one that is waiting for this one, and may have been replaced.
await import(`${pathToFileURL(at(KATA)).href}?launched`);
