import {
  type Context,
  ensure,
  expectHeading,
  expectPath,
  followLink,
  holds,
  isNamed,
  listOf,
  makePosts,
  nameOf,
  type OpenOptions,
  type Page,
  postsApi,
  POSTS_URL,
  quote,
  type Random,
  seamedText,
  shortestNamed,
} from 'react-katas/kit';
import { type BlogPost, storesPosts } from './blog-api.ts';

export const EMPTY_STATE = ['no posts', 'no results', 'no match'];
export const NOT_FOUND = 'not found';

/** The word in each page's heading, and in its link. */
export const PAGES = { '/': 'Posts', '/about': 'About', '/dashboard': 'Dashboard' };
export type Path = keyof typeof PAGES;

/** Posts whose ids are not their places in the list. */
export function blogPosts(random: Random, count = 4): BlogPost[] {
  return makePosts(random, count).map((post, index) => ({
    ...post,
    id: 3 * index + 8,
    title: random.words(2).join(' '),
    body: post.body.split('\n', 2).join(' '),
    author: random.word(),
  }));
}

export const addressOf = ({ id }: BlogPost): string => `/posts/${id}`;

/** The blog as a reader uses it, and the posts that its API holds. */
export class Blog {
  private constructor(
    readonly page: Page,
    readonly posts: BlogPost[],
  ) {}

  static async open(
    open: Context['open'],
    given: BlogPost[],
    url = '/',
    options: OpenOptions<object> = {},
  ): Promise<Blog> {
    const posts = [...given];
    const api = [storesPosts(POSTS_URL, posts), ...postsApi(posts)];
    const step = `opened ${url}${options.holding ? ' with a slow API' : posts.length === 0 ? ' with an API that has no posts' : ''}`;
    return new Blog(await open({ url, api, step, ...options }), posts);
  }

  /** A breadcrumb or a footer may be a nav too, so the links of all count. */
  navLinks(): HTMLElement[] {
    this.page.get('navigation');
    return this.page.all('navigation').flatMap((nav) => this.page.within(nav).all('link'));
  }

  /** "About these posts" holds two pages' words, so where a link leads counts too. */
  navLink(path: Path): HTMLElement {
    const links = this.navLinks();
    const named = links.filter((link) => isNamed(link, PAGES[path]));
    const link = shortestNamed(named.filter((one) => leadsTo(one) === path)) ?? shortestNamed(named);
    ensure(link, `a link in the <nav> whose name contains ${quote(PAGES[path])}`, () =>
      links.length === 0 ? 'no link there' : `only ${listOf(links.map((one) => quote(nameOf(one))))}`,
    );
    return link;
  }

  expectNav(): void {
    this.navLink('/');
    this.navLink('/about');
  }

  expectCurrent(path: Path): void {
    const marked = this.navLinks().filter((link) => link.getAttribute('aria-current') === 'page');
    ensure(
      marked.some((link) => isNamed(link, PAGES[path])) && marked.every((link) => leadsTo(link) === path),
      `aria-current="page" on the ${quote(PAGES[path])} link, and on no link to another page`,
      () => `it on ${marked.length === 0 ? 'no link' : listOf(marked.map((link) => quote(nameOf(link))))}`,
    );
  }

  follow(path: Path): Promise<void> {
    return followLink(this.page, this.navLink(path));
  }

  expectAt(path: Path): void {
    expectPath(this.page, path);
    expectHeading(this.page, PAGES[path]);
  }

  async withoutLoad(action: () => Promise<unknown>): Promise<void> {
    const { loads } = this.page;
    await action();
    ensure(this.page.loads === loads, 'no page load', 'the browser load the whole page again');
  }

  openPost({ title }: BlogPost): Promise<void> {
    return this.page.press(this.page.get('link', title), `followed the link to ${quote(title)}`);
  }

  expectPost(post: BlogPost): void {
    expectPath(this.page, addressOf(post));
    expectHeading(this.page, post.title);
    this.page.expectShown(post.body, "the post's body to be shown");
    this.page.expectShown(post.author, `the author, ${quote(post.author)}, to be shown`);
  }

  /** A post that has the query only outside its title may be listed or not. */
  expectList(query = ''): void {
    const text = seamedText(this.page.root);
    const has = (field: unknown): boolean => String(field).toLowerCase().includes(query.toLowerCase());
    const missing = this.posts.find(({ title }) => has(title) && !holds(text, title));
    const extra = this.posts.find((post) => !Object.values(post).some(has) && holds(text, post.title));
    const wanted = query === '' ? 'the title of every post' : `just the posts that contain ${quote(query)}`;
    ensure(!missing, wanted, () => `${quote(missing!.title)} missing from ${this.page.describe()}`);
    ensure(!extra, wanted, () => `${quote(extra!.title)} as well`);
  }

  expectNoEmptyState(when: string): void {
    this.page.expectNotShown(EMPTY_STATE, `no empty state ${when}`);
  }

  get searchBox(): HTMLInputElement {
    return this.page.get('textbox', 'search') as HTMLInputElement;
  }

  /** The query in the address. */
  get query(): string {
    return this.page.url.searchParams.get('q') ?? '';
  }

  search(query: string): Promise<void> {
    return this.page.fill(
      this.searchBox,
      query,
      query === '' ? 'cleared the search' : `searched for ${quote(query)}`,
    );
  }

  expectQuery(query: string): void {
    const { pathname, search } = this.page.url;
    const wanted = query === '' ? 'q to be absent or empty' : `q to be ${quote(query)} in the address`;
    ensure(this.query === query, wanted, `the address ${pathname}${search}`, { about: 'address' });
  }

  /** The address, the box and the list all have this query. */
  expectSearch(query: string): void {
    this.expectQuery(query);
    expectValue(this.searchBox, query, 'the search box');
    this.expectList(query);
  }
}

export function expectValue({ value }: { value: string }, wanted: string, box: string): void {
  const tell = (text: string): string => (text === '' ? 'nothing' : quote(text));
  ensure(value === wanted, `${tell(wanted)} in ${box}`, tell(value));
}

function leadsTo(link: HTMLElement): string {
  const { pathname } = new URL(link.getAttribute('href') ?? '', link.ownerDocument.URL);
  return pathname.replace(/(?<=.)\/$/, '');
}
