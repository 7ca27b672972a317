// What Node runs: `boot.cjs WORKER CODE_CACHE`, or `boot.cjs WORKER` to print a code cache after its input ends.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { freezeNodeClasses, SharedCode } from './harden.ts';

type Worker = typeof import('./main.ts');

const [workerFile, cacheFile] = process.argv.slice(2);
const script = new Script(readFileSync(workerFile!, 'utf8'), {
  filename: 'worker.js',
  cachedData: cacheFile === undefined ? undefined : readFileSync(cacheFile),
});
const shared = new SharedCode();
const worker = { exports: {} as Worker };
(script.runInThisContext() as (...args: unknown[]) => void)(worker, require, shared);
freezeNodeClasses();

worker.exports.serve(cacheFile === undefined ? () => {} : (line) => process.stdout.write(line)).then(
  () => process.stdout.write(cacheFile === undefined ? script.createCachedData() : '', () => process.exit(0)),
  (error: unknown) => {
    console.error(error instanceof Error ? error.stack : error);
    process.exit(1);
  },
);
