import {
  type Context,
  ensure,
  holds,
  listOf,
  type Page,
  quote,
  type Random,
  seamedText,
} from 'react-katas/kit';

interface Props {
  items: string[];
}

/** Items in mixed letter case. The first two share `shared`, and `single` is in just one. */
export function makeItems(random: Random): { items: string[]; shared: string; single: string } {
  const [shared, single] = [random.word(), random.word()];
  const items = [
    `${shared} ${random.word()}`,
    `${random.word()} ${shared}`.toUpperCase(),
    `${single} ${random.word()}`.replace(/^./, (first) => first.toUpperCase()),
    ...random.words(3),
  ];
  return { items: random.shuffle(items), shared, single };
}

/** The search box, the list and the address bar. */
export class Search {
  /** Items that are shown in no `li` are read from the whole page. Only `shows-all` minds. */
  readonly #isUnlisted: boolean;

  private constructor(
    readonly page: Page<Props>,
    readonly items: readonly string[],
  ) {
    this.#isUnlisted = this.rows().flat().length === 0 && page.shows([...items]);
  }

  static async open(open: Context['open'], items: string[], url?: string): Promise<Search> {
    return new Search(await open({ props: { items }, url }), items);
  }

  get box(): HTMLInputElement {
    return this.page.only('textbox') as HTMLInputElement;
  }

  /** The query in the address. */
  get query(): string {
    return this.page.url.searchParams.get('q') ?? '';
  }

  type(text: string): Promise<void> {
    return this.page.type(this.box, text, `typed ${quote(text)}`);
  }

  fill(text: string): Promise<void> {
    return this.page.fill(this.box, text, `searched for ${quote(text)}`);
  }

  /** Moves through history, and gives the query that it led to, before the page could rewrite it. */
  async travel(move: () => Promise<void>): Promise<string> {
    let arrived: string | undefined;
    this.page.window.addEventListener('popstate', () => (arrived ??= this.query), {
      capture: true,
      once: true,
    });
    await move();
    return arrived ?? this.query;
  }

  /** The items that each `li` shows. One that shows none, such as "No matches", is no concern. */
  rows(): string[][] {
    return this.page
      .select('li, [role="listitem"]')
      .map((row) => seamedText(row))
      .map((text) => this.items.filter((item) => holds(text, item)));
  }

  expectListFor(query: string): void {
    const wanted = this.items.filter((item) => item.toLowerCase().includes(query.toLowerCase()));
    const rows = this.rows().flat();
    const listed = this.items.filter((item) =>
      this.#isUnlisted ? this.page.shows(item) : rows.includes(item),
    );
    ensure(
      listed.join('\n') === wanted.join('\n'),
      query === ''
        ? `every item in an <li>: ${describe(wanted)}`
        : `just what contains ${quote(query)}: ${describe(wanted)}`,
      () =>
        query === '' && listed.length === 0
          ? `no item in an <li>, and ${this.page.describe()}`
          : describe(listed),
    );
  }

  expectBox(query: string): void {
    const { value } = this.box;
    const tell = (text: string): string => (text === '' ? 'an empty box' : `${quote(text)} in the box`);
    ensure(value.toLowerCase() === query.toLowerCase(), tell(query), tell(value));
  }

  expectAddress(query: string): void {
    const written = this.page.url.searchParams.getAll('q');
    ensure(
      written.length <= 1 && this.query === query,
      query === '' ? 'q to be absent or empty' : `q to be ${quote(query)} in the address`,
      `${this.address}, where q is ${written.length === 0 ? 'absent' : listOf(written.map(quote))}`,
      { about: 'address' },
    );
  }

  expectEverywhere(query: string): void {
    this.expectBox(query);
    this.expectAddress(query);
    this.expectListFor(query);
  }

  expectParameters(wanted: URLSearchParams): void {
    const { searchParams } = this.page.url;
    const values = (params: URLSearchParams, name: string): string => params.getAll(name).sort().join('\n');
    const kept = [...wanted.keys()].every((name) => values(searchParams, name) === values(wanted, name));
    ensure(kept, `the address to keep ${wanted.toString()}`, this.address, { about: 'address' });
  }

  private get address(): string {
    const { href, origin } = this.page.url;
    return href.slice(origin.length);
  }
}

function describe(items: readonly string[]): string {
  return items.length === 0 ? 'no items' : listOf(items.map(quote));
}
