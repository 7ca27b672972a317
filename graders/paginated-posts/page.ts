import {
  type ApiRequest,
  ensure,
  holds,
  isDisabled,
  type Page,
  type Post,
  quote,
  seamedText,
} from 'react-katas/kit';

export const PAGE_SIZE = 10;

/** The page that a request asks for, by `_page` or by `_start`. */
export function pageAskedFor({ url: { searchParams } }: ApiRequest): number {
  return Number(searchParams.get('_page') ?? Number(searchParams.get('_start')) / PAGE_SIZE + 1);
}

/** Answers page 1 alone, so that a page which is fetched ahead of time is still pending when it is wanted. */
export function releaseFirstPage(page: Page): Promise<void> {
  const requests = page.api.held.filter((request) => pageAskedFor(request) === 1);
  return page.release(requests, undefined, 'let page 1 arrive');
}

export function turn(page: Page, way: 'prev' | 'next'): Promise<void> {
  expectButton(page, way, 'enabled');
  return page.press(page.get('button', way));
}

export function expectButton(page: Page, way: 'prev' | 'next', state: 'enabled' | 'disabled'): void {
  const its = isDisabled(page.get('button', way)) ? 'disabled' : 'enabled';
  ensure(its === state, `${way === 'prev' ? 'Prev' : 'Next'} to be ${state}`, `it ${its}`);
}

/** The button is disabled, and one that only says so does nothing either. */
export async function expectDeadEnd(
  page: Page,
  posts: Post[],
  number: number,
  way: 'prev' | 'next',
): Promise<void> {
  expectButton(page, way, 'disabled');
  await page.press(page.get('button', way));
  expectTitles(page, posts, number);
  ensure(!page.shows(['Page 0', `Page ${number + 1}`]), `to stay on page ${number}`, () => page.describe());
}

/** The titles of this page are shown, and no others. */
export function expectTitles(page: Page, posts: Post[], number: number): void {
  const text = seamedText(page.root);
  posts.forEach(({ title }, index) => {
    const itsPage = Math.floor(index / PAGE_SIZE) + 1;
    if (itsPage === number) {
      ensure(holds(text, title), `the titles of page ${number}, among them ${quote(title)}`, () =>
        page.describe(),
      );
    } else {
      ensure(
        !holds(text, title),
        `only the titles of page ${number}`,
        `${quote(title)}, from page ${itsPage}`,
      );
    }
  });
}

export function expectPage(page: Page, posts: Post[], number: number): void {
  expectTitles(page, posts, number);
  const position = `Page ${number} of ${Math.ceil(posts.length / PAGE_SIZE)}`;
  ensure(page.shows(position), `${quote(position)}, as there are ${posts.length} posts`, () => {
    const [shown] = /\bpage \S+( of \S+)?/i.exec(page.text()) ?? [];
    return shown === undefined ? 'no page number' : quote(shown);
  });
}
