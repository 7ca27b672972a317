import type { ComponentType, ReactNode } from 'react';
import { type Context, ensure, type Page, quote, type Region } from 'react-katas/kit';

export interface Props {
  Results: ComponentType<{ query: string }>;
}

function shownQueries(page: Region): string[] {
  return page.select('[data-query]').map(({ dataset }) => dataset.query!);
}

/** A slow list is one that suspends for as long as a check likes, so no check depends on speed. */
export class Search {
  page!: Page<object>;
  text = '';
  /** The query of the results that must be shown. */
  query = '';
  /** The queries that were rendered, and those that each commit showed, since the last key. */
  rendered: string[] = [];
  commits: (string | undefined)[] = [];
  readonly #ready = new Set(['']);
  #gate: { opened: Promise<void>; open: () => void } | undefined;

  static async open(open: Context['open']): Promise<Search> {
    const search = new Search();
    const Results = ({ query }: { query: string }): ReactNode => {
      search.rendered.push(query);
      if (search.#gate && !search.#ready.has(query)) throw search.#gate.opened;
      return <p data-query={query}>Results for “{query}”</p>;
    };
    search.page = await open({
      render: ({ App, React }) => {
        const Work = App as ComponentType<Props>;
        return (
          <React.Suspense fallback={<p>The fallback of the page</p>}>
            <Work Results={Results} />
          </React.Suspense>
        );
      },
      onRender: (page) => void search.commits.push(shownQueries(page)[0]),
    });
    return search;
  }

  get isSlow(): boolean {
    return this.#gate !== undefined;
  }

  /** From now on, the results of a new query are not ready. */
  slowDown(): Promise<void> {
    let open!: () => void;
    const opened = new Promise<void>((resolve) => (open = resolve));
    this.#gate = { opened, open };
    return this.page.step('made Results suspend on a new query', () => {});
  }

  catchUp(): Promise<void> {
    const { open } = this.#gate!;
    this.#gate = undefined;
    this.#become(this.text);
    return this.page.act('let Results become ready', open);
  }

  type(letter: string): Promise<void> {
    this.#become(this.text + letter);
    return this.page.type(this.page.only('textbox'), letter, `typed ${quote(letter)}`);
  }

  fill(text: string): Promise<void> {
    this.#become(text);
    return this.page.fill(this.page.only('textbox'), text);
  }

  expectPage(): void {
    const { page, text, query } = this;
    const shown = shownQueries(page);
    const expected = `the ${text === query ? '' : 'old '}results for ${quote(query)}`;
    ensure(shown.length < 2, 'one Results', `${shown.length}`);
    ensure(shown[0] === query, expected, () =>
      shown[0] === undefined ? page.describe() : `those for ${quote(shown[0])}`,
    );
    const { value } = page.only('textbox') as HTMLInputElement;
    ensure(value === text, `the box to hold ${quote(text)}`, quote(value));
  }

  expectBoxFirst(old: string): void {
    ensure(
      this.commits[0] === old,
      `a first commit that still shows the results for ${quote(old)}`,
      this.commits[0] === undefined ? 'one with no results' : 'the new results in the first commit',
    );
  }

  expectSkipped(old: string): void {
    ensure(!this.rendered.includes(old), `Results not to render again for ${quote(old)}`, 'it render');
  }

  expectStatus(): void {
    if (this.text === this.query) this.page.expectNotShown('Updating');
    else this.page.expectShown('Updating');
  }

  #become(text: string): void {
    Object.assign(this, { text, rendered: [], commits: [] });
    if (!this.#gate) this.#ready.add(text);
    if (this.#ready.has(text)) this.query = text;
  }
}
