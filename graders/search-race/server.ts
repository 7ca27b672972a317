import type { HttpHandler } from 'msw';
import { type ApiRequest, ensure, type Fault, listOf, type Page, quote, type Random } from 'react-katas/kit';
import { type Recipe, recipesApi } from './api.ts';

export const queryOf = (request: ApiRequest): string => request.url.searchParams.get('q') ?? '';

/** Makes up recipes of its own for each query. */
export class Cookbook {
  readonly api: HttpHandler[] = recipesApi((query) => this.recipes(query));
  readonly #found = new Map<string, Recipe[]>();
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  recipes(query: string): Recipe[] {
    const firstId = this.#found.size * 10 + 1;
    const recipes =
      this.#found.get(query) ?? this.#random.words(3).map((title, index) => ({ id: firstId + index, title }));
    this.#found.set(query, recipes);
    return recipes;
  }

  titles(query: string): string[] {
    return this.recipes(query).map(({ title }) => title);
  }

  findNothing(query: string): void {
    this.#found.set(query, []);
  }
}

/** Lets a query's reply arrive. A request that the page has cancelled gets none. */
export function answer<Props>(page: Page<Props>, query: string): Promise<void> {
  const asked = page.api.requests.map(queryOf);
  ensure(asked.includes(query), `a request for ${quote(query)}`, () =>
    asked.length === 0 ? 'no request' : `requests only for ${listOf([...new Set(asked)].map(quote))}`,
  );
  return page.release(heldFor(page, query), undefined, `let the reply for ${quote(query)} arrive`);
}

/** Fails a query's request and up to three retries, while other requests stay held. */
export function fail<Props>(page: Page<Props>, query: string, fault: Fault): Promise<void> {
  const how = fault === 'network' ? 'lose its connection' : 'get an error status';
  return page.step(`let the request for ${quote(query)} ${how}`, async () => {
    for (let tries = 0; tries < 4 && heldFor(page, query).length > 0; tries++) {
      await page.release(heldFor(page, query), fault);
      await page.wait(4000);
    }
  });
}

function heldFor<Props>(page: Page<Props>, query: string): ApiRequest[] {
  return page.api.held.filter((request) => queryOf(request) === query);
}
