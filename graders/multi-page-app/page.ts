import {
  type Context,
  ensure,
  followLink,
  isNamed,
  listOf,
  nameOf,
  type Page,
  pathOf,
  quote,
  showsHeading,
  textOf,
} from 'react-katas/kit';

export interface Place {
  path: string;
  word: string;
}

export const HOME: Place = { path: '/', word: 'Home' };
export const PRODUCTS: Place = { path: '/products', word: 'Products' };
export const ABOUT: Place = { path: '/about', word: 'About' };
export const PLACES = [HOME, PRODUCTS, ABOUT];

/** The three-page site, as a visitor finds their way round it. */
export class Site {
  constructor(readonly page: Page) {}

  static async open(open: Context['open'], { path }: Place): Promise<Site> {
    return new Site(await open({ url: path }));
  }

  /** Where the address bar says that we are. */
  get place(): Place | undefined {
    const path = pathOf(this.page);
    return PLACES.find((place) => place.path === path);
  }

  get hasMenu(): boolean {
    return leadEverywhere(this.page.all('link'));
  }

  /** The links to go round by. Only the `nav` check minds where they are in no nav. */
  menu(): HTMLElement[] {
    return this.#navs().some(leadEverywhere) || !this.hasMenu ? this.navLinks() : this.page.all('link');
  }

  /** The links of the main nav. A breadcrumb or a footer may be a nav too. */
  navLinks(): HTMLElement[] {
    this.page.get('navigation');
    const navs = this.#navs();
    const full = navs.filter(leadEverywhere);
    const menu = full.find((links) => links.some(isCurrent)) ?? full[0];
    ensure(menu, 'a nav with links whose names contain "Home", "Products" and "About"', () =>
      listOf(navs.map((links) => `a nav with ${describeLinks(links)}`)),
    );
    return menu;
  }

  #navs(): HTMLElement[][] {
    return this.page.all('navigation').map((nav) => this.page.within(nav).all('link'));
  }

  link({ path, word }: Place): HTMLElement {
    // "About our products" holds two of the words. A logo that leads home says more, or else comes first.
    const named = this.menu()
      .filter((link) => isNamed(link, word))
      .sort((a, b) => nameOf(b).length - nameOf(a).length);
    return named.findLast((link) => link.getAttribute('href') === path) ?? named.at(-1)!;
  }

  follow(place: Place): Promise<void> {
    return followLink(this.page, this.link(place));
  }

  /** Reaches every page by address, by link and by Back, and looks at each stop. */
  async tour(look: (place: Place) => void | Promise<void>): Promise<void> {
    const goTo = (place: Place) => () => (this.hasMenu ? this.follow(place) : this.page.visit(place.path));
    const moves = [
      goTo(PRODUCTS),
      goTo(ABOUT),
      () => this.page.back(),
      goTo(HOME),
      () => this.page.visit(PRODUCTS.path),
      () => this.page.visit(`${ABOUT.path}?ref=mail`),
    ];
    await look(HOME);
    for (const move of moves) {
      await move();
      if (this.place && this.hasMenu) await look(this.place);
    }
  }

  hasHeading({ word }: Place): boolean {
    return showsHeading(this.page, word);
  }

  expectHeading(place: Place, wanted = true): void {
    const { word } = place;
    const headings = this.page.all('heading');
    ensure(
      this.hasHeading(place) === wanted,
      `${wanted ? 'a' : 'no'} heading that contains ${quote(word)}`,
      () =>
        headings.length === 0
          ? `no heading, and ${this.page.describe()}`
          : listOf(headings.map((heading) => `the heading ${quote(textOf(heading))}`)),
    );
  }

  expectAt(place: Place): void {
    ensure(
      this.place === place,
      `the address ${place.path}`,
      this.page.url.href.slice(this.page.url.origin.length),
      { about: 'address' },
    );
    this.expectHeading(place);
  }

  expectOnlyAt(place: Place): void {
    this.expectAt(place);
    for (const other of PLACES) this.expectHeading(other, other === place);
  }

  expectCurrent(place: Place): void {
    const current = this.menu().filter(isCurrent);
    const value = this.link(place).getAttribute('aria-current');
    ensure(
      current.length === 1 && current[0] === this.link(place),
      `aria-current="page" on the ${quote(place.word)} link alone`,
      current.length === 0 && value
        ? `aria-current=${quote(value)} on it`
        : `it on ${describeLinks(current)}`,
    );
  }
}

function leadEverywhere(links: readonly Element[]): boolean {
  return PLACES.every(({ word }) => links.some((link) => isNamed(link, word)));
}

function isCurrent(link: Element): boolean {
  return link.getAttribute('aria-current') === 'page';
}

function describeLinks(links: readonly Element[]): string {
  const names = listOf(links.map((link) => quote(nameOf(link))));
  return links.length === 0 ? 'no link' : `the ${links.length === 1 ? 'link' : 'links'} ${names}`;
}
