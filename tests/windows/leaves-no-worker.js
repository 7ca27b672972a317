// Run by .ci/wine, in a scratch clone: the command is ended by force while its worker is in a loop.
import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

mkdirSync('endless/toggle', { recursive: true });
writeFileSync('endless/toggle/App.tsx', 'while (true);\nexport default () => null;');
// It prints the id of each worker that is given a check.
const spy = `import { subscribe } from 'node:diagnostics_channel';
  subscribe('child_process', ({ process: child }) => child.once('spawn', () => {
    if (!child.spawnargs.at(-1).endsWith('.v8')) return;
    const write = child.stdin.write.bind(child.stdin);
    child.stdin.write = (line) => write(line, () => console.log(child.pid));
  }));`;
const args = 'scripts/kata.js grade toggle --dir endless --sandbox off --jobs 1 --timeout 600'.split(' ');
const cli = spawn(process.execPath, ['--import', `data:text/javascript,${encodeURIComponent(spy)}`, ...args]);
const worker = await new Promise((resolve) => cli.stdout.once('data', (line) => resolve(parseInt(line))));

function isAlive() {
  try {
    return process.kill(worker, 0);
  } catch {
    return false;
  }
}

await sleep(5000);
if (!isAlive()) throw new Error('The worker was not in its loop.');
cli.kill('SIGKILL');
for (let tries = 0; tries < 100 && isAlive(); tries++) await sleep(100);
if (isAlive()) throw new Error('The worker outlived the command.');
console.log('The worker ended with the command.');
