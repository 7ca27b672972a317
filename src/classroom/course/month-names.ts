import { fold } from '../fold.ts';

/** Moodle writes a time in its site's language. In these, no name stands for two months. */
const LANGUAGES = ['en', 'es', 'fr', 'de', 'it', 'pt', 'nl', 'sv', 'da', 'nb'];
const NO_MONTH = /^(del|the|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?)$/;

let months: string[][] | undefined;

/** The month that a date names, from 1. It is the last word: a weekday comes first, and "mar." may be Tuesday. */
export function monthIn(text: string): number | undefined {
  const word = text
    .normalize('NFC')
    .match(/\p{L}{3,}/gu)
    ?.map(fold)
    .findLast((one) => !NO_MONTH.test(one));
  if (word === undefined) return undefined;
  months ??= monthNames();
  const [month, rival] = months.flatMap((names, at) =>
    names.some((name) => name.startsWith(word)) ? at + 1 : [],
  );
  return rival ? undefined : month;
}

function monthNames(): string[][] {
  const formats = LANGUAGES.flatMap((language) =>
    (['long', 'short'] as const).map((month) => new Intl.DateTimeFormat(language, { month })),
  );
  return Array.from({ length: 12 }, (_, at) =>
    formats.map((format) => fold(format.format(new Date(2000, at, 15)))),
  );
}
