import {
  type Context,
  describeValue,
  ensure,
  type Page,
  plainCopy,
  quote,
  type RenderArgs,
} from 'react-katas/kit';
import { expect } from 'vitest';
import { Cookbook } from './server.ts';

interface Props {
  queries: string[];
}

interface Search {
  results?: unknown;
  loading?: unknown;
  error?: unknown;
}

/** A component of the grader's that calls the hook. */
export class Caller {
  /** What the hook gave in each render that reached the page. */
  readonly history: Search[] = [];
  readonly #cookbook: Cookbook;

  constructor(cookbook: Cookbook) {
    this.#cookbook = cookbook;
  }

  get now(): Search {
    return this.history.at(-1) ?? {};
  }

  /** Looks at the latest render, or at all from the one numbered `since`. */
  expectResults(query: string, since = -1): void {
    const wanted = query === '' ? [] : this.#cookbook.titles(query);
    for (const { results } of this.history.slice(since)) {
      expect(titlesOf(results), `the titles in results for ${quote(query)}`).toEqual(wanted);
    }
  }

  expectLoading(wanted: boolean): void {
    const { loading } = this.now;
    ensure(Boolean(loading) === wanted, `loading to be ${wanted}`, describeValue(loading));
  }

  expectError(): void {
    ensure(this.now.error, 'error to be truthy', describeValue(this.now.error));
  }

  expectNoError(since = -1): void {
    for (const { error } of this.history.slice(since)) ensure(!error, 'no error', describeValue(error));
  }
}

export interface HookPage {
  page: Page<Props>;
  cookbook: Cookbook;
  hook: Caller;
  /** The caller in the second component, where there is one. */
  other: Caller;
  /** Gives each component its query. */
  search: (...queries: string[]) => Promise<void>;
}

/** Opens a component that calls `useSearch` for each query, with every reply held. */
export async function openHook({ open, random }: Context, ...queries: string[]): Promise<HookPage> {
  const cookbook = new Cookbook(random);
  const callers = [new Caller(cookbook), new Caller(cookbook)] as const;

  function Probe({ scene: { exports, props, React }, index }: { scene: RenderArgs<Props>; index: number }) {
    const useSearch = exports.useSearch as (query: string) => Search | undefined;
    const { results, loading, error } = useSearch(props.queries[index]!) ?? {};
    const search = plainCopy({ results, loading, error }) as Search;
    React.useLayoutEffect(() => void callers[index]!.history.push(search));
    return <pre>{describeValue(search)}</pre>;
  }

  const page = await open<Props>({
    step: `called ${describeCalls(queries)}`,
    props: { queries },
    api: cookbook.api,
    holding: true,
    render(scene) {
      ensure(typeof scene.exports.useSearch === 'function', 'App.tsx to export useSearch', 'no such export', {
        about: 'export',
      });
      return queries.map((_, index) => <Probe key={index} scene={scene} index={index} />);
    },
  });
  const search = (...next: string[]): Promise<void> =>
    page.setProps({ queries: next }, `changed to ${describeCalls(next)}`);
  return { page, cookbook, hook: callers[0], other: callers[1], search };
}

function describeCalls(queries: string[]): string {
  return queries.map((query) => `useSearch(${quote(query)})`).join(' beside ');
}

function titlesOf(results: unknown): unknown {
  return Array.isArray(results) ? results.map((one: { title?: unknown } | null) => one?.title) : results;
}
