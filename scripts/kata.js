#!/usr/bin/env node
import { register } from 'tsx/esm/api';

// The folder that the command runs in may hold a student's tsconfig.json, which must never apply.
register({ tsconfig: false });
const { main } = await import('../src/cli/main.ts');
await main(process.argv.slice(2));
