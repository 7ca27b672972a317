import { createInterface } from 'node:readline';
import { getHeapStatistics } from 'node:v8';
import type { Answer, Question } from '../protocol.ts';
import { type KataSession, openKata } from './kata-session.ts';

/** A worker's life: answers questions until its input ends. */
export async function serve(write: (line: string) => void): Promise<void> {
  // A page's late rejection is nobody's concern once its check is over.
  process.on('unhandledRejection', () => {});
  write('"ready"\n');
  let session: KataSession | undefined;
  for await (const line of createInterface({ input: process.stdin })) {
    const { start, check, seed } = JSON.parse(line) as Question;
    if (start) session = openKata(start);
    const result = await session!(check, seed);
    const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
    const answer: Answer = { ...result, memory: heap + buffers };
    write(`${JSON.stringify(answer)}\n`);
  }
}
