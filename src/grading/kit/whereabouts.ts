// Where a visitor is on a site of several pages, going by the address bar and the headings.
import { ensure } from '../browser/failure.ts';
import { textOf } from '../browser/style/shown-text.ts';
import { listOf, quote } from '../browser/wording.ts';
import { isNamed, nameOf } from './find/controls.ts';
import { shows } from './find/match.ts';
import type { Page } from './page.ts';
import type { Region } from './region.ts';

/** The address's path, without a slash at its end. */
export function pathOf({ url }: Pick<Page, 'url'>): string {
  return url.pathname.replace(/(?<=.)\/$/, '');
}

/** The address and the headings, as a phrase to follow "Saw". */
export function describePlace(page: Page): string {
  const { href, origin } = page.url;
  const headings = page.all('heading').map((heading) => `the heading ${quote(textOf(heading))}`);
  return `${href.slice(origin.length)}, with ${headings.length === 0 ? 'no heading' : listOf(headings)}`;
}

export function expectPath(page: Page, path: string, why = ''): void {
  ensure(pathOf(page) === path, `to be at ${path}${why && `, ${why}`}`, () => describePlace(page), {
    about: 'address',
  });
}

export function showsHeading(page: Region, words: string): boolean {
  return page.all('heading').some((heading) => shows(heading, words) || isNamed(heading, words));
}

export function expectHeading(page: Page, words: string): void {
  ensure(showsHeading(page, words), `a heading that contains ${quote(words)}`, () => describePlace(page));
}

export function followLink(page: Page, link: Element): Promise<void> {
  return page.press(link, `followed the ${quote(nameOf(link))} link`);
}
