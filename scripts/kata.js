#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// npm only warns of `engines`, and an older Node would fail later with a stack trace.
const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(
    `kata needs Node 20.19 or later, and this is Node ${process.versions.node}.\n` +
      'Install the LTS release from https://nodejs.org, open a new terminal, then try again.',
  );
  process.exit(2);
}

// In a workspace, `npx kata` too goes through the launcher, which installs an update and then comes back here.
const workspace = new URL('../../..', import.meta.url);
const launcher = new URL('vendor/kata.js', workspace);
const isInWorkspace =
  import.meta.url === new URL('node_modules/react-katas/scripts/kata.js', workspace).href &&
  existsSync(new URL('kata-workspace.json', workspace)) &&
  existsSync(launcher);

if (isInWorkspace && process.env.KATA_LAUNCHED !== fileURLToPath(workspace)) await import(launcher.href);
else {
  const { builtCli } = await import('./built-cli.js');
  const { main } = await builtCli().catch(async () => {
    // An install that cannot be written to compiles as it goes. A student's tsconfig.json must never apply.
    (await import('tsx/esm/api')).register({ tsconfig: false });
    return import('../src/cli/main.ts');
  });
  await main(process.argv.slice(2));
}
