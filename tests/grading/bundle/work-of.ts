import type { ReadyWork } from '../../../src/grading/intake/work.ts';

/** Work from an App.tsx's text, or from several files of which the first is the entry. */
export function workOf(files: string | Record<string, string>): ReadyWork {
  const entries = Object.entries(typeof files === 'string' ? { 'App.tsx': files } : files);
  return {
    files: new Map(entries.map(([name, text]) => [name, Buffer.from(text)])),
    entry: entries[0]![0],
    untouched: false,
    notes: [],
  };
}
