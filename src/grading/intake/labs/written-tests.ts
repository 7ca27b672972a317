import { posix } from 'node:path';
import type { Kata } from '../../catalog/catalog.ts';
import { cleanFiles } from '../clean-files.ts';
import { isEntry, isScript, isTestFile } from '../file-names.ts';
import { textAt } from '../project/paths.ts';
import { NO_PROJECT } from '../project/project.ts';
import { sameText, starterFiles } from '../starter.ts';
import type { Files, Work } from '../work.ts';

/** The tests that a student wrote, with their helpers. The starter supplies the subject, and whatever they left out. */
export function toWrittenTests(raw: Files, kata: Kata, subject: string): Work {
  const own = cleanFiles(raw, true);
  const starter = starterFiles(kata);
  const tests = [...own.keys()].filter(isTestFile);
  const entry = tests.find((path) => starter.has(path)) ?? tests[0];
  if (entry === undefined) {
    const message = `There is no test file. Write your tests in ${[...starter.keys()].find(isTestFile)}.`;
    return [...own.keys()].some(isScript)
      ? { refusal: { status: 'invalid', reason: 'no-entry', message } }
      : { refusal: { status: 'missing', reason: 'no-code', message } };
  }
  const supplied = [...starter].filter(([path]) => !isTestFile(path));
  const original = starter.get(subject) ?? new Uint8Array();
  const copies = [...own.keys()].filter((path) => path === subject || isCopy(own, path, subject, original));
  const changed = copies.filter((path) => !sameText(own.get(path), original));
  const pointers = copies.map((path): [string, Uint8Array] => [path, pointerTo(subject, path)]);
  return {
    files: new Map([...supplied, ...own, ...pointers, [subject, original]]),
    entry,
    shown: [...starter.keys()].find(isEntry),
    project: NO_PROJECT,
    untouched: tests.every((path) => sameText(own.get(path), starter.get(path))),
    notes: changed.map(
      (path) => `Your changes to ${path} were not used: your tests run on the kata's own versions of it.`,
    ),
  };
}

/** Whether a file is the subject in another folder or language, and no helper of the same name. */
function isCopy(files: Files, path: string, subject: string, original: Uint8Array): boolean {
  const { name } = posix.parse(subject);
  if (!isScript(path) || posix.parse(path).name.toLowerCase() !== name.toLowerCase()) return false;
  const declared = textAt(files, path).matchAll(/\b(?:function|const)\s+([\w$]+)/g);
  return sameText(files.get(path), original) || [...declared].some(([, one]) => one === name);
}

/** A module that stands for the subject, so that tests of a copy meet each of its versions. */
function pointerTo(subject: string, from: string): Uint8Array {
  const target = JSON.stringify(`./${posix.relative(`/${posix.dirname(from)}`, `/${subject}`)}`);
  return Buffer.from(
    `import * as all from ${target}; export * from ${target}; export default { ...all }.default;`,
  );
}
