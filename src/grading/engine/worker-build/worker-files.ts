import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { cachedFile, cacheFolder } from '../../bundle/cache.ts';

/** The arguments that start a worker on a Node run with these flags. Each file is built once per install. */
export async function workerFiles(nodeFlags: string[]): Promise<string[]> {
  const builder = (): Promise<typeof import('./bundle-worker.ts')> => import('./bundle-worker.ts');
  const files = await Promise.all([
    cachedFile('boot.cjs', async () => (await builder()).bundleBoot()),
    cachedFile('worker.js', async () => (await builder()).bundleWorker()),
  ]);
  // V8 takes compiled code only from the same version with the same flags. Where the cache lies is no matter to it.
  const v8Flags = nodeFlags.filter((flag) => !flag.includes(cacheFolder()));
  const key = createHash('sha256')
    .update([process.version, process.arch, ...v8Flags].join())
    .digest('hex');
  const codeCache = await cachedFile(`worker-${key.slice(0, 12)}.v8`, async () => {
    const { rehearsal } = await import('./rehearsal.ts');
    const question = JSON.stringify(await rehearsal());
    const options = { env: {}, encoding: 'buffer', maxBuffer: Infinity, windowsHide: true } as const;
    const run = promisify(execFile)(process.execPath, [...nodeFlags, ...files], options);
    run.child.stdin!.on('error', () => {}).end(`${question}\n`);
    const { stdout } = await run.catch(({ stderr }: { stderr: Buffer }) => {
      throw new Error(
        `A worker could not start on Node ${process.version}.\n${stderr.toString().slice(-2000)}`,
      );
    });
    return stdout;
  });
  return [...files, codeCache];
}
