#!/usr/bin/env node
import { builtCli } from './built-cli.js';

const { main } = await builtCli().catch(async () => {
  // An install that cannot be written to compiles as it goes. A student's tsconfig.json must never apply.
  (await import('tsx/esm/api')).register({ tsconfig: false });
  return import('../src/cli/main.ts');
});
await main(process.argv.slice(2));
