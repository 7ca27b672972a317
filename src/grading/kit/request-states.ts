// What the data katas' briefs mean by "a loading state", "an error" and "TanStack Query fetches".
import { ensure } from '../browser/failure.ts';
import type { Fault } from '../browser/network/api.ts';
import { textOf } from '../browser/style/shown-text.ts';
import { quote } from '../browser/wording.ts';
import { isNamed, roleOf } from './find/controls.ts';
import { holds, shows } from './find/match.ts';
import type { Page } from './page.ts';
import type { Region } from './region.ts';

const ERROR_WORDS = ['error', 'failed', 'went wrong'];
const MARKED = '[role], [aria-busy="true"], progress, output';

/** The ways a request fails. An array as the body leaves only the status to tell failure from success. */
export const HTTP_FAULTS: readonly Fault[] = [
  { status: 503, body: [] },
  { status: 404, body: [] },
];

const hadError = new WeakSet<Region>();

export function showsError(page: Region): boolean {
  return errorIn(page) !== undefined;
}

export function expectError(page: Region): void {
  ensure(
    showsError(page),
    'an error: role="alert", or "error", "failed" or "went wrong"',
    () => `${hadError.has(page) ? 'an earlier error come and go, and now ' : ''}${page.describe()}`,
  );
  hadError.add(page);
}

export function expectNoError(page: Region): void {
  const error = errorIn(page);
  ensure(error === undefined, 'no error', error ?? '', { about: 'absence' });
}

/** For while a request is pending, when any `role="status"` counts. */
export function expectLoading(page: Region): void {
  ensure(
    page.shows('loading') ||
      page.select(MARKED).some((element) => isBusy(element) || roleOf(element) === 'status'),
    'a loading state: the word "loading", role="status", role="progressbar" or aria-busy="true"',
    () => page.describe(),
  );
}

/** For when the request has ended. */
export function expectNotLoading(page: Region): void {
  const [words] = loadingTexts(page);
  expectEnded(words === undefined ? busyMarkIn(page) : `the text ${quote(words)}`);
}

/**
 * Fails the held requests and their retries, and expects an error and no loading state. The word "loading" may
 * be part of the error, so it counts only in text that was already there while the request was pending.
 */
export async function expectErrorAfter<Props>(page: Page<Props>, fault: Fault): Promise<void> {
  const whilePending = loadingTexts(page).map(lettersOf);
  const leftOver = (): string | undefined => {
    const words = loadingTexts(page).find((text) => whilePending.includes(lettersOf(text)));
    return words === undefined ? busyMarkIn(page) : `the text ${quote(words)} beside the error`;
  };
  await failRequests(page, fault, () => showsError(page) && leftOver() === undefined);
  expectError(page);
  expectEnded(leftOver());
}

/** Fails the held requests and all later ones, and waits for `done` as long as retries may take. */
export async function failRequests<Props>(
  page: Page<Props>,
  fault: Fault,
  done: () => boolean,
): Promise<void> {
  page.api.fault = fault;
  await page.release(undefined, fault);
  if (!done()) await page.waitOutRetries(done);
}

/** Releases the held requests, and expects a query to have been waiting for them: a query for show is not. */
export async function expectFetchedByQuery<Props>(page: Page<Props>): Promise<void> {
  const { libraries } = page;
  const expected = 'a TanStack query to wait for the reply and return its data';
  ensure(libraries.isQueryFetching, expected, 'no query fetching while the request was pending');
  const before = libraries.queryFetched.length;
  await page.release();
  ensure(libraries.queryFetched.length > before, expected, 'no query return any data');
}

function expectEnded(loadingState: string | undefined): void {
  ensure(loadingState === undefined, 'the loading state to end', loadingState ?? '', { about: 'absence' });
}

function errorIn(page: Region): string | undefined {
  const alert = page.select('[role="alert"]').find((element) => textOf(element) !== '');
  if (alert) return `an element with role="alert" that says ${quote(textOf(alert))}`;
  if (!page.shows(ERROR_WORDS)) return undefined;
  const smallest = page.select().findLast((element) => shows(element, ERROR_WORDS)) ?? page.root;
  return `the text ${quote(textOf(smallest))}`;
}

/** Each element's own text that says "loading". */
function loadingTexts(page: Region): string[] {
  if (!page.shows('loading')) return [];
  const texts = page
    .select()
    .map((element) => (isStressedInError(element) ? textOf(element.parentElement!) : ownText(element)))
    .filter((text) => holds(text, 'loading'));
  // A wavy "Loading" has an element for each letter.
  return texts.length > 0 ? texts : ['loading'];
}

/** Words picked out of an error's sentence, as in `<b>Loading</b> failed`. */
function isStressedInError(element: Element): boolean {
  return (
    element.matches('b, strong, em, i, span') &&
    /\p{L}$/u.test(ownText(element)) &&
    holds(ownText(element.parentElement!), ERROR_WORDS)
  );
}

function ownText(element: Element): string {
  return textOf(element, () => true);
}

function busyMarkIn(page: Region): string | undefined {
  for (const element of page.select(MARKED)) {
    if (isBusy(element))
      return roleOf(element) === 'progressbar' ? 'a progress bar' : 'an element with aria-busy="true"';
    if (roleOf(element) === 'status' && isNamed(element, 'loading') && !shows(element, ERROR_WORDS)) {
      return 'an element with role="status" whose name says "loading"';
    }
  }
  return undefined;
}

function isBusy(element: Element): boolean {
  return roleOf(element) === 'progressbar' || element.getAttribute('aria-busy') === 'true';
}

/** Without the dots that may be animated, and the count of tries. */
function lettersOf(text: string): string {
  return text.replace(/\P{L}/gu, '');
}
