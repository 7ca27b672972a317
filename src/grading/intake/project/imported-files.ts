import { LRUCache } from 'lru-cache';
import { isScript } from '../file-names.ts';
import type { Files } from '../work.ts';
import { textAt } from './paths.ts';
import { type ImportRoots, resolveImport } from './resolve-import.ts';
import { nodesUnder, parseScript, specifierOf } from './syntax.ts';

/**
 * `start` and the files that it leads to, the nearest first. It is a rough walk that works on broken code too;
 * the bundler has the last word.
 */
export function importedFiles(files: Files, layout: ImportRoots, start: string): Set<string> {
  const names = [...files.keys()];
  const found = new Set([start]);
  for (const file of found) {
    // So a lone App file needs no parser.
    if (found.size === names.length) break;
    if (!isScript(file) && !/\.css$/i.test(file)) continue;
    for (const specifier of specifiersIn(file, textAt(files, file))) {
      const target = resolveImport(names, layout, file, specifier);
      if (target !== undefined) found.add(target);
    }
  }
  return found;
}

/** A class's hand-ins mostly have the starter's files, and each is walked several times. */
const known = new LRUCache<string, ReadonlySet<string>>({
  maxSize: 8_000_000,
  sizeCalculation: (_, key) => key.length,
});

/** What a script or a style sheet imports. */
export function specifiersIn(file: string, text: string): ReadonlySet<string> {
  const key = `${file}\0${text}`;
  const found = known.get(key) ?? readSpecifiers(file, text);
  known.set(key, found);
  return found;
}

function readSpecifiers(file: string, text: string): Set<string> {
  try {
    if (isScript(file))
      return new Set(nodesUnder(parseScript(file, text).program).flatMap((node) => specifierOf(node) ?? []));
  } catch {
    // A script that is broken or too deep is searched as a sheet is. Its fault is for the bundler to tell.
  }
  const code = blankComments(text).replace(/^[ \t]*\/\/.*/gm, '');
  const written = code.matchAll(/(?:from|import|require|url)[\s(]{0,40}['"]([^'"\n]{1,300})['"]/g);
  return new Set(Array.from(written, (match) => match[1]!));
}

export function blankComments(text: string): string {
  return text.replace(/\/\*[^]*?(\*\/|$)/g, (comment) => comment.replace(/[^\n]/g, ''));
}
