import { createInterface } from 'node:readline';
import { getHeapStatistics } from 'node:v8';
import type { Answer, Question } from '../protocol.ts';
import { harden } from './harden.ts';
import { type KataSession, openKata } from './kata-session.ts';

/** A worker's life: answers questions until its input ends. */
export async function serve(): Promise<void> {
  harden();
  // A page's late rejection is nobody's concern once its check is over.
  process.on('unhandledRejection', () => {});
  process.stdout.write('"ready"\n');
  let session: KataSession | undefined;
  for await (const line of createInterface({ input: process.stdin })) {
    const { start, check, seed } = JSON.parse(line) as Question;
    if (start) session = openKata(start);
    const result = await session!(check, seed);
    const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
    const answer: Answer = { ...result, memory: heap + buffers };
    process.stdout.write(`${JSON.stringify(answer)}\n`);
  }
  process.exit(0);
}
