import { cpSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import packageJson from '../../package.json' with { type: 'json' };
import { COMMAND_NEEDS } from '../../src/cli/declarations/install-command.ts';
import { packagePathOf } from '../../src/grading/bundle/packages/allowed.ts';
import { OPTIONAL_PACKAGES } from '../../src/grading/bundle/packages/on-demand.ts';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { pinsFor } from '../../src/workspace/kata-needs.ts';
import { lockfile } from '../../src/workspace/lockfile.ts';
import { workspaceManifest } from '../../src/workspace/workspace-manifest.ts';
import { scratch, write } from '../scratch.ts';

const catalog = loadCatalog(PACKAGE_ROOT);
const kata = (id: string) => catalog.find((one) => one.id === id)!;
const extras = (one) => OPTIONAL_PACKAGES.filter((name) => name in pinsFor([one]).dependencies);

test('every dependency is either installed or pinned for later', () => {
  const { dependencies, onDemand } = pinsFor([kata('toggle')]);
  expect(Object.keys(onDemand).sort()).toEqual(OPTIONAL_PACKAGES);
  expect({ ...dependencies, ...onDemand }).toEqual(packageJson.dependencies);
});

test.each([
  ['fetch-and-display', 'axios'],
  ['modal-dialog', 'radix-ui'],
  ['accordion', '@tailwindcss/oxide'],
  ['contact-form', '@hookform/resolvers'],
  ['redux-todos', 'react-redux'],
  ['test-idle-hook', '@testing-library/jest-dom'],
])('%s needs %s', (id, name) => {
  expect(extras(kata(id))).toContain(name);
});

test.each([
  ['README.md', 'Use React Hook\nForm if you like.', ['react-hook-form']],
  ['README.md', 'Let the sauce simmer, then call crypto.randomUUID().', []],
  ['grader/starter/app.scss', '', ['sass']],
  ['grader/preview.tsx', `import { Toaster } from 'sonner';`, ['sonner']],
  ['grader/page.ts', `import '@radix-ui/react-tabs';`, ['radix-ui']],
  ['solution/icons.ts', `export * from 'react-icons/fa';`, ['react-icons']],
  ['solution/samples/right/App.tsx', `import 'axios';`, []],
  ['grader/packages.lock.json', '{ "packages": { "": { "dependencies": { "axios": "1" } } } }', ['axios']],
])('with %s holding %j, a kata needs %j', (file, text, names) => {
  const dir = scratch({ 'README.md': '' });
  cpSync(kata('toggle').paths.grader, path.join(dir, 'grader'), { recursive: true });
  write(dir, { [file]: text });
  const [brief, grader, starter, solution] = ['README.md', 'grader', 'grader/starter', 'solution'].map(
    (name) => path.join(dir, name),
  );
  expect(extras({ ...kata('toggle'), paths: { brief, grader, starter, solution } })).toEqual(names);
});

test("a lockfile has each system's binaries, no address, and nothing that was left out", () => {
  const katas = [kata('toggle')];
  const { packages } = Object(lockfile(workspaceManifest(katas, false), new Uint8Array(), katas));
  for (const system of ['win32-x64', 'darwin-arm64', 'linux-x64'])
    expect(packages[`node_modules/@esbuild/${system}`]).toMatchObject({ optional: true });
  expect(packages['node_modules/esbuild'].optional).toBeUndefined();
  expect(Object.keys(packages).filter((folder) => packages[folder].resolved)).toEqual([
    'node_modules/react-katas',
  ]);
  // Vite, msw and oxlint name the last three as optional peers.
  for (const name of ['lucide-react', 'hucre', 'sass', 'typescript', 'oxlint-tsgolint'])
    expect(Object.keys(packages)).not.toContain(`node_modules/${name}`);
});

test('no command imports a package that a workspace lacks, unless it fetches it first', async () => {
  const { inputs } = (
    await build({
      entryPoints: ['src/cli/main.ts'],
      absWorkingDir: PACKAGE_ROOT,
      bundle: true,
      platform: 'node',
      packages: 'external',
      format: 'esm',
      metafile: true,
      write: false,
    })
  ).metafile;
  const isCommand = (file: string) => file.startsWith('src/cli/commands/');
  const lacked = ['src/cli/main.ts', ...Object.keys(inputs).filter(isCommand)].flatMap((start) => {
    const needs = COMMAND_NEEDS.get(path.posix.basename(start, '.ts')) ?? [];
    const files = new Set([start]);
    const names = new Set<string>();
    for (const file of files) {
      for (const { path: target, external, kind } of inputs[file].imports) {
        if (external) names.add(packagePathOf(target)?.name ?? '');
        else if (isCommand(start) || kind !== 'dynamic-import') files.add(target);
      }
    }
    // Tailwind's scanner is loaded only once the build has found it installed.
    names.delete('@tailwindcss/oxide');
    return OPTIONAL_PACKAGES.filter(
      (name) => names.has(name) && needs !== 'all' && !needs.includes(name),
    ).map((name) => `${start}: ${name}`);
  });
  expect(lacked).toEqual([]);
});
