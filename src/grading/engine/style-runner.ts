import { createHash } from 'node:crypto';
import type { LRUCache } from 'lru-cache';
import type { RunStyleTool, StyleJob, ToolOutput } from '../bundle/styles/style-job.ts';
import type { Limits } from '../results/schema.ts';
import { type Asker, askWorker } from './ask-worker.ts';
import type { Pool } from './pool.ts';
import { limitPhrase } from './stop-messages.ts';

/** Runs Sass and Tailwind on an engine's workers. Most saves change no style, so the latest results are kept. */
export class StyleRunner {
  readonly #limits: Limits;
  readonly #poolFor: (job: StyleJob) => Pool;
  #kept: LRUCache<string, ToolOutput> | undefined;

  constructor(limits: Limits, poolFor: (job: StyleJob) => Pool) {
    this.#poolFor = poolFor;
    this.#limits = limits;
  }

  for(asker: Asker = {}): RunStyleTool {
    return async (style) => {
      const { LRUCache } = await import('lru-cache');
      this.#kept ??= new LRUCache({ max: 40 });
      const key = createHash('sha256').update(JSON.stringify(style)).digest('hex');
      const known = this.#kept.get(key);
      if (known) return known;
      const answer = await this.#poolFor(style).inTurn((take) =>
        askWorker(take, (worker) => worker.compile({ style }), asker),
      );
      if (typeof answer === 'string') return { overLimit: limitPhrase(answer, this.#limits) };
      this.#kept.set(key, answer.output);
      return answer.output;
    };
  }
}
