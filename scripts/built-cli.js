// Plain JavaScript, since it runs before anything can compile TypeScript.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const CACHE = path.join(ROOT, 'node_modules', '.cache', 'react-katas-cli');
const STALE_MS = 24 * 60 * 60 * 1000;

/**
 * The command line, bundled once for each state of src/. That starts half a second sooner than compiling it.
 * @returns {Promise<typeof import('../src/cli/main.ts')>}
 */
export async function builtCli() {
  const hash = createHash('sha256').update(ROOT);
  for (const name of [
    '../package.json',
    ...fs.readdirSync(path.join(ROOT, 'src'), { recursive: true, encoding: 'utf8' }),
  ]) {
    if (/\.(ts|json)$/.test(name)) hash.update(name).update(fs.readFileSync(path.join(ROOT, 'src', name)));
  }
  const folder = path.join(CACHE, hash.digest('hex').slice(0, 20));
  // Only its owner may note that it is in use, but anyone may run it.
  if (fs.existsSync(folder)) await fs.promises.utimes(folder, new Date(), new Date()).catch(() => {});
  else await build(folder);
  return import(pathToFileURL(path.join(folder, 'main.mjs')).href);
}

/** @param {string} folder */
async function build(folder) {
  fs.mkdirSync(CACHE, { recursive: true });
  for (const old of fs.readdirSync(CACHE).map((name) => path.join(CACHE, name))) {
    if (Date.now() - fs.statSync(old).mtimeMs > STALE_MS)
      await fs.promises.rm(old, { recursive: true, force: true });
  }
  const draft = fs.mkdtempSync(`${folder}-`);
  fs.chmodSync(draft, 0o755);
  const esbuild = await import('esbuild');
  await esbuild.build({
    entryPoints: [path.join(ROOT, 'src', 'cli', 'main.ts')],
    outdir: draft,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    tsconfigRaw: {},
    logLevel: 'silent',
    plugins: [
      {
        name: 'own-addresses',
        setup(bundler) {
          bundler.onLoad({ filter: /\.ts$/ }, (file) => ({
            // Each file finds its neighbours from where its source lies.
            contents: fs
              .readFileSync(file.path, 'utf8')
              .replace(/(?<=(?:, |\(|\n +))import\.meta\.url(?=,?\s*\))/g, () =>
                JSON.stringify(pathToFileURL(file.path).href),
              ),
            loader: 'ts',
          }));
        },
      },
    ],
  });
  // Work is bundled by a process that the grader starts itself, and so can watch.
  await esbuild.stop();
  // Another process may have built it meanwhile.
  await fs.promises.rename(draft, folder).catch(() => fs.promises.rm(draft, { recursive: true }));
}
