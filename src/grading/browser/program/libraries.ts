import { plainCopy } from '../plain-copy.ts';
import type { OlderReactSign } from './older-react-sign.ts';

type Sighting =
  | ['zod', value: unknown]
  | ['query', query: { state: { fetchStatus: string } }]
  | ['double-effects', nothing: undefined]
  | ['double-refs', nothing: undefined]
  | ['older-react', sign: OlderReactSign]
  | ['query-data', data: unknown]
  | ['form', values: () => unknown]
  | ['store', state: () => unknown];

const MOST_KEPT = 500;

/** What the libraries did as the page ran, for rules that name one. Their bundles call `probe`. */
export class Libraries {
  /** The latest values that Zod schemas parsed. */
  readonly zodParsed: unknown[] = [];
  /** The latest data that TanStack queries fetched. */
  readonly queryFetched: unknown[] = [];
  /** The first that React itself saw. */
  olderReactSign: OlderReactSign | undefined;
  doublesEffects = true;
  doublesRefs = true;
  readonly #queries = new Set<{ state: { fetchStatus: string } }>();
  readonly #forms: (() => unknown)[] = [];
  readonly #stores: (() => unknown)[] = [];

  readonly probe = (...[kind, what]: Sighting): boolean | undefined => {
    if (kind === 'double-effects') return this.doublesEffects;
    if (kind === 'double-refs') return this.doublesRefs;
    if (kind === 'older-react') this.olderReactSign ??= what;
    else if (kind === 'query') this.#queries.add(what);
    else if (kind === 'form') this.#forms.push(what);
    else if (kind === 'store') this.#stores.push(what);
    else {
      const kept = kind === 'zod' ? this.zodParsed : this.queryFetched;
      if (kept.push(plainCopy(what)) > MOST_KEPT) kept.shift();
    }
    return undefined;
  };

  get isQueryFetching(): boolean {
    return [...this.#queries].some((query) => query.state.fetchStatus === 'fetching');
  }

  /** The values that each React Hook Form form holds now. */
  formValues(): unknown[] {
    return this.#forms.map((values) => plainCopy(values()));
  }

  /** The state that each Zustand store holds now. */
  storeStates(): unknown[] {
    return this.#stores.map((state) => plainCopy(state()));
  }
}
