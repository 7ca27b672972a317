import { readFileSync } from 'node:fs';
import type { Kata } from '../catalog/catalog.ts';
import type { Project } from '../intake/project/project.ts';
import type { KataResult } from '../results/schema.ts';

/** A shorter value, such as `true` or `10`, is no secret, and would be found in every message. */
const SHORTEST = 6;
/** What the grader wrote by itself, and programs read. */
const NEVER_THE_PAGES = new Set([
  'id',
  'title',
  'status',
  'hint',
  'like',
  'file',
  'missingPackages',
  'unlistedPackages',
]);

/** The result with each `.env` value that the page let slip written as `$NAME`. What the brief says is no secret. */
export function hideEnvValues(result: KataResult, { env }: Project, kata: Kata): KataResult {
  const long = Object.entries({ ...env.vite, ...env.cra }).filter(([, value]) => value.length >= SHORTEST);
  if (long.length === 0) return result;
  const brief = briefOf(kata);
  const secrets = long
    .filter(([, value]) => !brief.includes(value))
    .flatMap(([name, value]) => spellingsOf(value).map((spelling) => ({ name: `$${name}`, spelling })))
    .sort((a, b) => b.spelling.length - a.spelling.length);

  const hideIn = (text: string): string =>
    secrets.reduce((hidden, { name, spelling }) => withoutStarts(hidden, spelling, name), text);
  const hide = (value: unknown): unknown => {
    if (typeof value === 'string') return hideIn(value);
    if (Array.isArray(value)) return value.map(hide);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, field]) => [key, NEVER_THE_PAGES.has(key) ? field : hide(field)]),
    );
  };
  return hide(result) as KataResult;
}

/** As it is, and as an address, JSON and HTML would spell it. */
function spellingsOf(value: string): string[] {
  const inQuery = new URLSearchParams({ '': value }).toString().slice(1);
  const inHtml = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return [
    ...new Set([
      value,
      inQuery,
      encodeURI(value),
      encodeURIComponent(value),
      JSON.stringify(value).slice(1, -1),
      inHtml,
    ]),
  ];
}

/** Replaces the secret, and also its start where a long text was cut in the middle of it. */
function withoutStarts(text: string, secret: string, name: string): string {
  const [first = '', ...rest] = text.replaceAll(secret, () => name).split(secret.slice(0, SHORTEST));
  return rest.reduce((done, part) => {
    const whole = secret.slice(0, SHORTEST) + part;
    let length = SHORTEST;
    while (length < whole.length && whole[length] === secret[length]) length++;
    const isCut = /^(…|'?\.\.\.|$)/.test(whole.slice(length, length + 4));
    return done + (isCut ? name + whole.slice(length) : whole);
  }, first);
}

function briefOf({ paths }: Kata): string {
  try {
    return readFileSync(paths.brief, 'utf8');
  } catch {
    return '';
  }
}
