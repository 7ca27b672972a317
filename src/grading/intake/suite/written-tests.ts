import type { Kata } from '../../catalog/catalog.ts';
import { cleanFiles } from '../clean-files.ts';
import { isEntry, isScript, isTestFile } from '../file-names.ts';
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
    return { refusal: { status: [...own.keys()].some(isScript) ? 'invalid' : 'missing', message } };
  }
  const supplied = [...starter].filter(([path]) => !isTestFile(path));
  const isChanged = own.has(subject) && !sameText(own.get(subject), starter.get(subject));
  return {
    files: new Map([...supplied, ...own, [subject, starter.get(subject) ?? new Uint8Array()]]),
    entry,
    shown: [...starter.keys()].find(isEntry),
    project: NO_PROJECT,
    untouched: tests.every((path) => sameText(own.get(path), starter.get(path))),
    notes: isChanged
      ? [`Your changes to ${subject} were not used: your tests run on the kata's own versions of it.`]
      : [],
  };
}
