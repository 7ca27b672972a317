import {
  type Context,
  describePlace,
  ensure,
  expectHeading,
  expectPath,
  followLink,
  holds,
  listOf,
  type Page,
  pathOf,
  quote,
  type Region,
  shows,
  showsHeading,
} from 'react-katas/kit';

export interface Place {
  path: string;
  word: string;
}

export const HOME: Place = { path: '/', word: 'Home' };
export const PROFILE: Place = { path: '/profile', word: 'Profile' };
export const SETTINGS: Place = { path: '/settings', word: 'Settings' };
export const PRIVATE = [PROFILE, SETTINGS];

export const LOG_IN = ['Log in', 'Login', 'Sign in'];
const LOG_OUT = ['Log out', 'Logout', 'Sign out'];
const PRIVATE_WORDS = PRIVATE.map(({ word }) => word);

/** The site with its log-in, as a visitor uses it. */
export class Site {
  /** The markup of headings that a public page shows, such as a card that says "Your profile". */
  readonly #publicHeadings = new Set<string>();

  private constructor(
    readonly page: Page,
    /** The private headings that have been on the page, however briefly: their text, by their markup. */
    readonly glimpses: Map<string, string>,
  ) {}

  static async open(open: Context['open'], url: string): Promise<Site> {
    const glimpses = new Map<string, string>();
    const onRender = (page: Region): void =>
      privateHeadings(page).forEach((heading) => glimpses.set(heading.outerHTML, heading.textContent));
    return new Site(await open({ url, onRender }), glimpses);
  }

  /** Logs in and reaches a private page, whether or not the redirects work: other checks judge those. */
  static async openLoggedIn(open: Context['open'], place: Place): Promise<Site> {
    const site = await Site.open(open, place.path);
    await site.enter(place);
    return site;
  }

  get path(): string {
    return pathOf(this.page);
  }

  get isAtPrivatePage(): boolean {
    return PRIVATE.some(({ path }) => path === this.path);
  }

  get offersLogIn(): boolean {
    return this.page.all('button', LOG_IN).length > 0;
  }

  link({ path, word }: Place): HTMLElement {
    // "Profile settings" holds both words.
    const exact = this.page.all('link', word).find((link) => link.getAttribute('href') === path);
    return exact ?? this.page.get('link', word);
  }

  follow(place: Place): Promise<void> {
    return followLink(this.page, this.link(place));
  }

  async reachLogin(): Promise<void> {
    if (this.path !== '/login') await this.page.visit('/login');
  }

  async enter(place: Place): Promise<void> {
    await this.reachLogin();
    await this.logIn();
    if (this.path !== place.path) await this.follow(place);
  }

  logIn(): Promise<void> {
    // A header may have a button of the same name, which only leads to this page.
    const own = this.page.all('button', LOG_IN).findLast((button) => !button.closest('nav, header, footer'));
    // A lone button on /login will do whatever its name, which `login-button` judges.
    const [lone, another] = this.path === '/login' ? this.page.all('button') : [];
    return this.page.press(own ?? (another ? undefined : lone) ?? this.page.get('button', LOG_IN));
  }

  logOut(): Promise<void> {
    return this.page.press(this.page.get('button', LOG_OUT));
  }

  showsHeading({ word }: Place): boolean {
    return showsHeading(this.page, word);
  }

  expectPath(path: string, why = ''): void {
    expectPath(this.page, path, why);
  }

  expectAt(place: Place): void {
    this.expectPath(place.path);
    expectHeading(this.page, place.word);
  }

  expectPublicPage(): void {
    ensure(!this.isAtPrivatePage, 'to be on a public page, being logged out', () => this.describe());
    this.notePublicHeadings();
  }

  /** Rule 3 is about the way from a private address to /login, so any other page may use the two words. */
  notePublicHeadings(): void {
    if (this.isAtPrivatePage || this.path === '/login') return;
    for (const heading of privateHeadings(this.page)) this.#publicHeadings.add(heading.outerHTML);
  }

  expectNoGlimpse(): void {
    const seen = [...this.glimpses].filter(([markup]) => !this.#publicHeadings.has(markup));
    ensure(
      seen.length === 0,
      'no heading that contains "Profile" or "Settings" while logged out, not even for a moment',
      `${listOf(seen.map(([, text]) => quote(text)))} put on the page`,
    );
  }

  /** The address and the headings, as a phrase to follow "Saw". */
  describe(): string {
    return describePlace(this.page);
  }
}

/** Hidden ones count too: the rule is that they are not put on the page. */
function privateHeadings({ root }: Region): Element[] {
  return Array.from(root.querySelectorAll('h1, h2, h3, h4, h5, h6, [role="heading"]')).filter(
    (heading) => shows(heading, PRIVATE_WORDS) || holds(heading.textContent, PRIVATE_WORDS),
  );
}
