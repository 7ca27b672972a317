import { REFUSALS } from '../refusals.ts';
import type { Thrown } from '../types.ts';

const LONGEST = { message: 600, text: 240, html: 200_000 };
/** Where a message goes on to list a spy's calls, which can only be read line by line. */
const SPY_CALLS = /\sReceived:\s+(?=1st .* call(?: return)?:\n)/;
const FROM_JEST = /^expect\(.*\n\n(Expected|Received|- Expected +- \d)/;

/** An error and the page as it is now, as plain text. It never throws, whatever the work has done to either. */
export function describeThrown(error: unknown): Thrown {
  const safely = (read: () => unknown, most: number): string => {
    try {
      return `${read() as string}`.slice(0, most);
    } catch {
      return '';
    }
  };
  // React gathers several errors of one render in one that says nothing.
  const first = (): Partial<Error & Thrown> =>
    Object((Object(error) as { errors?: unknown[] }).errors?.[0] ?? error);
  return {
    message: safely(() => messageOf(first()), LONGEST.message) || 'a thrown value that cannot be printed',
    refusal: REFUSALS.find((one) => one === safely(() => first().refusal, LONGEST.message)),
    stack: safely(() => first().stack ?? '', 8000),
    page: safely(pageText, LONGEST.text),
    html: safely(() => document.body.innerHTML, LONGEST.html),
  };
}

function messageOf(error: Partial<Error>): string {
  if (typeof error.message !== 'string') return `a thrown value: ${JSON.stringify(error)}`;
  const { name, message, actual, expected } = error as Error & Record<'actual' | 'expected', unknown>;
  const isAssertion = /^(Assertion|TestingLibraryElement|Jest\w*)?Error$/.test(name);
  const [words = '', calls] = message.split(SPY_CALLS);
  if (FROM_JEST.test(message)) return jestWords(message);
  const short = words
    .split(
      /Here are the (?:accessible roles|available roles|matching elements)|There are no (?:accessible|available) roles|This could be because|\(If this is intentional/,
    )[0]!
    .replace(/\s+/g, ' ')
    .replace(/__view\.\w+\(\.\.\.\)\.?/g, '')
    .replace(
      /received value must be an HTMLElement.*Received has value: null.*/,
      'got null: the query found no such element',
    )
    .trim();
  // Chai cuts long values short, and leaves the difference to a reporter.
  const isCut = /…|\[ Array\(\d+\) \]|\{ Object \(/.test(short) && expected !== undefined;
  const values = isCut ? ` Wanted ${brief(expected)}, got ${brief(actual)}` : '';
  const diff = calls ? `\nReceived (- wanted, + got):\n${tightLines(calls)}` : '';
  return `${isAssertion ? '' : `${name}: `}${short}${values}${diff}`;
}

/** Jest lays its values out in lines, under a hint that only repeats the test's line. */
function jestWords(message: string): string {
  return tightLines(message.slice(message.indexOf('\n')))
    .replace(/^Expected: (.*)\nNumber of calls: 0$/, 'no call, where the test wants one with $1')
    .replace(
      /^Expected([\w ]*): +(.*)\nReceived([\w ]*): +(.*)/,
      (_, wantedKind: string, wanted: string, kind: string, got: string) =>
        `${kind} ${got}, where the test wants${wantedKind === kind ? '' : wantedKind} ${wanted}`.trim(),
    );
}

function tightLines(text: string): string {
  return text
    .trim()
    .replace(/\s*\n\s*/g, '\n')
    .replace(/^([-+]) +/gm, '$1 ');
}

function brief(value: unknown): string {
  try {
    return (value instanceof Node ? `<${value.nodeName.toLowerCase()}>` : JSON.stringify(value)).slice(
      0,
      200,
    );
  } catch {
    return typeof value;
  }
}

function pageText(): string {
  const texts: string[] = [];
  const walk = (node: Node): void => {
    if (node instanceof Text) texts.push(node.data);
    else if (node instanceof HTMLInputElement)
      texts.push(`[${node.type === 'checkbox' ? (node.checked ? 'x' : ' ') : node.value}]`);
    else if (node.nodeName !== 'STYLE') node.childNodes.forEach(walk);
  };
  walk(document.body);
  const text = texts.join(' ').replace(/\s+/g, ' ').trim();
  return text.length >= LONGEST.text ? `${text.slice(0, LONGEST.text - 1)}…` : text;
}
