import type { RequestHandler } from 'msw';
import type { Runner } from '../types.ts';
import type { respond } from './msw.ts';
import { refusingOthers } from './unsupported.ts';

/** msw's `setupServer`, for the page's own `fetch` and XMLHttpRequest. */
export class Servers {
  readonly #listening = new Set<Runner['answer']>();

  async answer(...[request]: Parameters<Runner['answer']>): ReturnType<Runner['answer']> {
    for (const answer of [...this.#listening].toReversed()) {
      const reply = await answer(request);
      if (reply !== 'unserved') return reply;
    }
    return 'unserved';
  }

  /** Has this answer requests, ahead of those that listen already. */
  listen(answer: Runner['answer']): void {
    this.#listening.add(answer);
  }

  setupWith(answerFrom: typeof respond): (...handlers: RequestHandler[]) => object {
    return (...first) => {
      let handlers = first;
      const answer: Runner['answer'] = (request) => answerFrom(handlers, request);
      return refusingOthers("msw's server", {
        listen: () => this.listen(answer),
        close: () => void this.#listening.delete(answer),
        use: (...more: RequestHandler[]) => void (handlers = [...more, ...handlers]),
        resetHandlers: (...next: RequestHandler[]) => void (handlers = next.length > 0 ? next : first),
        restoreHandlers: () => handlers.forEach((handler) => (handler.isUsed = false)),
        listHandlers: () => [...handlers],
      });
    };
  }
}
