// A candidate's .env values stay on their computer. The names go, so that work which reads them still runs.
import { existsSync, readFileSync } from 'node:fs';
import type { Kata } from '../grading/catalog/catalog.ts';
import { decodeText } from '../grading/intake/decode-text.ts';
import { readEnv } from '../grading/intake/project/read-env.ts';
import { sameText, starterFiles } from '../grading/intake/starter.ts';
import { toWork } from '../grading/intake/to-work.ts';
import type { Files, Work } from '../grading/intake/work.ts';

/** Also the names that such a file has on its way to being `.env`, or as a copy of it: `env.txt`, `prod.env.bak`. */
const ENV_FILE =
  /(^|\/)\.env[^/]*$|(^|[/.])env(\.(local|development|production|staging|test|example|txt|bak|old|orig))*$/i;
const ADDRESS = /^((https?|wss?):\/)?\//;
/** A switch, a delay or a page's size. */
const SETTING = /^(true|false|\d{1,3})$/;

export function holdsEnv(path: string): boolean {
  return ENV_FILE.test(path);
}

/** `files` with no comment or private value in any .env file. `work` is what they were read as. */
export function filesWithoutEnv(files: Files, work: Work, kata: Kata): Files {
  return new Map(
    Array.from(files, ([path, bytes]) => [path, holdsEnv(path) ? withoutValues(bytes, work, kata) : bytes]),
  );
}

/** The work as it is recorded and handed in. */
export function workWithoutEnv(work: Work, kata: Kata): Work {
  if ('refusal' in work || ![...work.files.keys()].some(holdsEnv)) return work;
  return { ...toWork(filesWithoutEnv(work.files, work, kata), kata), notes: work.notes };
}

/** The names that reach the page with a stand-in for their value. */
export function stoodIn(work: Work): string[] {
  return [...pageValues(work)].filter(([, value]) => value.includes(standIn(''))).map(([name]) => name);
}

/** Not empty, since an app often refuses to start without its key, and the mock API takes any. */
function standIn(name: string): string {
  return `left-out-${name}`;
}

/** Written anew from its names, so that nothing which the parser passed over can stay behind. */
function withoutValues(bytes: Uint8Array, work: Work, kata: Kata): Uint8Array {
  const text = asUtf8(bytes);
  const starter = starterFiles(kata);
  if ([...starter].some(([path, given]) => holdsEnv(path) && sameText(asUtf8(given), text))) return bytes;

  const onPage = pageValues(work);
  const lines = Object.entries(readEnv(new Map([['.env', text]]), '', ['']).vite).map(([name, own]) => {
    const value = onPage.get(name);
    // The last line of a key that was pasted without quotes reads as a name: `c2VjcmV0=`.
    if (value === undefined && (!/^[A-Z][A-Z\d_]*$/.test(name) || /^=*$/.test(own))) return '';
    const isKept = value !== undefined && !/["\\\n]/.test(value) && isPublic(value, kata);
    return `${name}="${isKept ? value.replaceAll('$', '\\$') : standIn(name)}"\n`;
  });
  return Buffer.from(lines.join(''));
}

/** What the interviewer gave the candidate is no secret, and the work may need it: the mock API's address, say. */
function isPublic(value: string, kata: Kata): boolean {
  const starter = starterFiles(kata);
  const given = [
    existsSync(kata.paths.brief) ? readFileSync(kata.paths.brief, 'utf8') : '',
    ...Array.from(starter.values(), (bytes) => Buffer.from(bytes).toString()),
    ...pageValues(toWork(starter, kata)).values(),
  ];
  const parts = ADDRESS.test(value) ? value.split(/[/?&=]/) : [value];
  return parts.every((part) => SETTING.test(part) || given.some((text) => text.includes(part)));
}

function pageValues(work: Work): Map<string, string> {
  return new Map(
    'refusal' in work ? [] : Object.entries({ ...work.project.env.vite, ...work.project.env.cra }),
  );
}

function asUtf8(bytes: Uint8Array): Uint8Array {
  return Buffer.from(decodeText(bytes));
}
