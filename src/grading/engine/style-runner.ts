import { createHash } from 'node:crypto';
import type { LRUCache } from 'lru-cache';
import type { RunStyleTool, ToolOutput } from '../bundle/styles/style-job.ts';
import type { Limits } from '../results/schema.ts';
import { type Asker, askWorker } from './ask-worker.ts';
import { styleAbortMessage } from './stop-messages.ts';
import type { WorkerProcess } from './worker-process.ts';

/** Runs Sass and Tailwind on an engine's workers. Most saves change no style, so the latest results are kept. */
export class StyleRunner {
  readonly #limits: Limits;
  #kept: LRUCache<string, ToolOutput> | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  on(takeWorker: () => WorkerProcess, asker: Asker = {}): RunStyleTool {
    return async (style) => {
      const { LRUCache } = await import('lru-cache');
      this.#kept ??= new LRUCache({ max: 40 });
      const key = createHash('sha256').update(JSON.stringify(style)).digest('hex');
      const known = this.#kept.get(key);
      if (known) return known;
      const answer = await askWorker(takeWorker, (worker) => worker.compile({ style }), asker);
      if (typeof answer === 'string') return { overLimit: styleAbortMessage(answer, this.#limits) };
      this.#kept.set(key, answer.output);
      return answer.output;
    };
  }
}
