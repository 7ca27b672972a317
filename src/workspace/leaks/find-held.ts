import { posix } from 'node:path';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import { gist, isTelling, valuesIn } from '../../grading/intake/cutting/giveaways.ts';
import type { Piece } from '../../grading/intake/cutting/held-back.ts';
import type { Searched } from './searched-file.ts';

export interface Leak {
  name: string;
  what: string;
}

/** Shorter code than this may be met by chance. */
const LEAST_CODE = 30;
/** These are full of numbers and names, and no person wrote them. */
const GENERATED = /^(package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$|\.(svg|s?css)$/i;

export function heldTitles({ checks, lab }: Pick<Manifest, 'checks' | 'lab'>): string[] {
  const names = checks.filter(({ edge }) => edge).map(({ title, test }) => test?.name ?? title);
  return [...names, ...(lab?.held ?? []).map(({ name }) => name)].map((name) => name.split(' > ').at(-1)!);
}

/** The first file that has what was cut. Short of a whole test, what any file states is no secret. */
export function findHeld(
  { pieces, titles }: { pieces: readonly Piece[]; titles: readonly string[] },
  files: readonly Searched[],
): Leak | undefined {
  const code = pieces.filter(({ text }) => gist(text).length >= LEAST_CODE);
  for (const { file, text } of code.filter(({ isTest }) => isTest)) {
    const wanted = gist(text);
    const copy = files.find(
      (one) => one.gist.includes(wanted) && (one.name !== file || one.loose.includes(wanted)),
    );
    if (copy) return { name: copy.name, what: `a copy of a held-back test of ${file}` };
  }
  const values = pieces.flatMap(({ node }) => (node ? valuesIn(node) : []));
  const secrets = new Map([
    ...code.map(({ file, text }) => [gist(text), `code that was cut from ${file}`] as const),
    ...values.map((value) => [gist(value), `"${value.trim()}", which only a held-back test states`] as const),
    ...titles
      .filter(isTelling)
      .map((title) => [gist(title), `the title of the held-back test "${title}"`] as const),
  ]);
  const loose = files.filter(({ name, loose: text }) => text !== '' && !GENERATED.test(posix.basename(name)));
  for (const [secret, what] of secrets) {
    const found = loose.find((one) => holds(one.loose, secret));
    if (found && !files.some(({ stated }) => holds(stated, secret))) return { name: found.name, what };
  }
  return undefined;
}

/** A number within a longer one is another number. */
function holds(text: string, secret: string): boolean {
  if (!/^[\d.]+$/.test(secret)) return text.includes(secret);
  return new RegExp(`(?<!\\d|\\d\\.)${secret.replace('.', '\\.')}(?!\\d)`).test(text);
}
