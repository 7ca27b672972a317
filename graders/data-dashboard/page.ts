import {
  ensure,
  holds,
  listOf,
  type Page,
  type Post,
  quote,
  roleOf,
  seamedText,
  shows,
  textOf,
} from 'react-katas/kit';

export const EMPTY_STATE = ['no posts', 'no results', 'no match'];

/** Posts with these titles. Searching bodies is allowed, so theirs hold nothing that a check types. */
export function postsTitled(titles: string[]): Post[] {
  return titles.map((title, index) => ({ userId: 1, id: index + 1, title, body: '0' }));
}

/** The elements without text in each element that may be a skeleton. */
function candidates(page: Page): { holder: Element; bars: Element[] }[] {
  return page
    .select('[role], [aria-busy="true"], output')
    .filter((element) => roleOf(element) === 'status' || element.getAttribute('aria-busy') === 'true')
    .map((holder) => ({ holder, bars: page.within(holder).select().filter(hasNoText) }));
}

/** For when the request has ended. The strokes of an icon beside a message or a count are no bars then. */
export function keepsSkeleton(page: Page): boolean {
  return candidates(page).some(({ holder, bars }) => {
    const isMessage =
      !hasNoText(holder) && !holder.matches('[aria-busy="true"]') && !shows(holder, 'loading');
    return bars.filter((bar) => !(isMessage && bar.closest('svg'))).length >= 3;
  });
}

// A bar often gets its height from a zero-width character.
function hasNoText(element: Element): boolean {
  return /^[\s\p{Cf}]*$/u.test(textOf(element));
}

export function expectSkeleton(page: Page): void {
  const counts = candidates(page).map(({ bars }) => bars.length);
  ensure(
    counts.some((count) => count >= 3),
    'a skeleton: an element with role="status" or aria-busy="true" that holds three or more elements without text',
    () =>
      counts.length > 0
        ? `one that holds ${Math.max(...counts)} of them`
        : `no element with either attribute, and ${page.describe()}`,
  );
}

export function expectNoSkeleton(page: Page): void {
  ensure(
    !keepsSkeleton(page),
    'the skeleton to go',
    'an element with role="status" or aria-busy="true" that still holds three or more elements without text',
    'Show the skeleton only while the query is pending: neither beside the posts, nor beside an error.',
  );
}

export function expectNoEmptyState(page: Page, when: string): void {
  ensure(
    !page.shows(EMPTY_STATE),
    `no empty state ${when}`,
    () => page.describe(),
    'Show the empty state only when a reply has come, and no post in it matches.',
  );
}

/** Of all `titles`, just those that contain the query are shown. */
export function expectMatches(page: Page, titles: string[], query: string): void {
  const text = seamedText(page.root);
  const matches = (title: string): boolean => title.toLowerCase().includes(query.toLowerCase());
  const missing = titles.filter((title) => matches(title) && !holds(text, title));
  const extra = titles.filter((title) => !matches(title) && holds(text, title));
  const expected = query === '' ? 'every post' : `just the posts whose title contains ${quote(query)}`;
  ensure(missing.length === 0, expected, () => `${some(missing)} missing`);
  ensure(extra.length === 0, expected, () => `${some(extra)} as well`);
}

function some(titles: string[]): string {
  const rest = titles.length > 3 ? [`${titles.length - 3} more`] : [];
  return listOf([...titles.slice(0, 3).map(quote), ...rest]);
}

/** Without posts there need be no box. One that only claims to be disabled is typed in. */
export async function trySearch(page: Page, query: string): Promise<void> {
  const [box] = page.all('textbox');
  if (box && !box.matches(':disabled, [readonly]')) await page.fill(box, query);
}

export async function expectNoRequest(page: Page, search: () => Promise<void>): Promise<void> {
  const [before, start] = [page.api.requests.length, page.now];
  await search();
  const sent = page.api.requests.slice(before);
  if (sent.length === 0) return;
  // A page may refresh on a timer. Left alone for much longer, it shows how many requests that explains.
  const [took, idle] = [page.now - start, 130_000];
  await page.wait(idle, '');
  const unprompted = page.api.requests.length - before - sent.length;
  ensure(
    unprompted > 0 && sent.length <= (unprompted * took) / idle + 1.5,
    'searching to send no request',
    `a request to ${sent[0]!.url.href}`,
  );
}
