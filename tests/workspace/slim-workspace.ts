import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { loadCatalog, selectKatas } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { studentWorkspace } from '../../src/workspace/student-workspace.ts';
import { TARBALL } from '../../src/workspace/workspace-manifest.ts';
import { write } from '../scratch.ts';
import { unpacked } from './unpacked.ts';

/** Links each package that it is asked for to the checkout's copy, and notes the call. A file named `offline` fails it. */
const NPM = `#!/usr/bin/env node
const [fs, path] = [require('node:fs'), require('node:path')];
const args = process.argv.slice(2);
fs.writeFileSync('npm-call.json', JSON.stringify({ args, lock: fs.readFileSync('package-lock.json', 'utf8') }));
if (fs.existsSync('offline')) { console.error('npm error code ENOTFOUND'); process.exit(1); }
for (const name of args.flatMap((arg) => /^(@?[^@]+)@/.exec(arg)?.[1] ?? [])) {
  const link = path.join('node_modules', name);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.rmSync(link, { recursive: true, force: true });
  fs.symlinkSync(path.join(${JSON.stringify(PACKAGE_ROOT)}, link), link, 'junction');
}`;

/** A workspace as `npm ci` leaves it, made of links to the checkout's packages, and an npm that needs no registry. */
export async function slimWorkspace(dir: string, ids: string[]) {
  const katas = selectKatas(loadCatalog(PACKAGE_ROOT), ids);
  const made = await studentWorkspace(katas, { solutions: false });
  const files = await unpacked(made);
  const installed = [...files].map(([name, text]) => [
    name.replace(/^package\//, 'node_modules/react-katas/'),
    text,
  ]);
  write(dir, {
    ...Object.fromEntries(installed),
    [TARBALL]: new Map(made).get(TARBALL),
    'bin/package.json': '{}',
    'bin/npm': NPM,
    'bin/npm.cmd': '@node "%~dp0npm" %*',
  });
  chmodSync(path.join(dir, 'bin', 'npm'), 0o755);
  for (const folder of Object.keys(JSON.parse(files.get('package-lock.json')).packages)) {
    if (folder.split('node_modules/').length !== 2 || folder === 'node_modules/react-katas') continue;
    mkdirSync(path.dirname(path.join(dir, folder)), { recursive: true });
    symlinkSync(path.join(PACKAGE_ROOT, folder), path.join(dir, folder), 'junction');
  }
  const cli = path.join(dir, 'node_modules', 'react-katas', 'scripts', 'kata.js');
  const env = {
    ...process.env,
    NODE_PATH: '',
    npm_lifecycle_event: 'npx',
    PATH: path.join(dir, 'bin') + path.delimiter + process.env.PATH,
  };
  return {
    cli,
    env,
    kata: (...args: string[]) =>
      spawnSync(process.execPath, [cli, ...args], { cwd: dir, env, encoding: 'utf8' }),
    lastNpmCall: () => JSON.parse(readFileSync(path.join(dir, 'npm-call.json'), 'utf8')),
  };
}
