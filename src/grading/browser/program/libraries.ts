import { plainCopy } from '../plain-copy.ts';
import type { OlderReactSign } from './older-react-sign.ts';

type Sighting =
  | ['zod', value: unknown]
  | ['query', query: { state: { fetchStatus: string } }]
  | ['double-effects', nothing: undefined]
  | ['double-refs', nothing: undefined]
  | ['older-react', sign: OlderReactSign]
  | ['set-state', how: Exclude<keyof Updates, 'renders'>]
  | ['render', nothing: undefined]
  | ['query-data', data: unknown]
  | ['form', values: () => unknown]
  | ['store', state: () => unknown];

/** How often React was asked to render, and how often a setter was given something new, or what its state held. */
export type Updates = Record<'renders' | 'sets' | 'sameObject' | 'sameValue', number>;

const MOST_KEPT = 500;

/** What the libraries did as the page ran, for rules that name one. Their bundles call `probe`. */
export class Libraries {
  /** The latest values that Zod schemas parsed. */
  readonly zodParsed: unknown[] = [];
  /** The latest data that TanStack queries fetched. */
  readonly queryFetched: unknown[] = [];
  /** The first that React itself saw. */
  olderReactSign: OlderReactSign | undefined;
  /** They stay at 0 on React 18, which does not report them. */
  readonly updates: Updates = { renders: 0, sets: 0, sameObject: 0, sameValue: 0 };
  doublesEffects = true;
  doublesRefs = true;
  readonly #queries = new Set<{ state: { fetchStatus: string } }>();
  readonly #forms: (() => unknown)[] = [];
  readonly #stores: (() => unknown)[] = [];

  readonly probe = (...[kind, what]: Sighting): boolean | undefined => {
    if (kind === 'double-effects') return this.doublesEffects;
    if (kind === 'double-refs') return this.doublesRefs;
    if (kind === 'older-react') this.olderReactSign ??= what;
    else if (kind === 'render') this.updates.renders++;
    else if (kind === 'set-state') this.updates[what]++;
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
