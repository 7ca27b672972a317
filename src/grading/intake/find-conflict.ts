import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type { Stop } from '../results/kata-result.ts';
import { isScript } from './file-names.ts';
import type { Files } from './work.ts';

const MARKER = /^(<{7}|={7}|>{7})( |$)/m;

/** The first merge-conflict marker in the code that `entry` uses. */
export function findConflict(files: Files, entry: string): Stop | undefined {
  const sources = new Map(
    [...files]
      .filter(([path]) => isScript(path) || /\.(css|json)$/i.test(path))
      .map(([path, bytes]) => [path, new TextDecoder().decode(bytes)]),
  );
  if (![...sources.values()].some((text) => MARKER.test(text))) return undefined;

  for (const file of reachable(sources, entry)) {
    const text = sources.get(file) ?? '';
    const line = MARKER.test(text) ? markerLine(file, text) : undefined;
    if (line === undefined) continue;
    const frame = text
      .split('\n')
      .slice(line - 1, line + 4)
      .map((code, at) => `${at === 0 ? '>' : ' '} ${String(line + at).padStart(3)} | ${code.slice(0, 200)}`)
      .join('\n');
    return {
      status: 'invalid',
      message: `${file} has merge-conflict markers at line ${line}. Keep the version that you want, and delete the <<<<<<<, ======= and >>>>>>> lines.`,
      location: { file, line, column: 1, frame },
    };
  }
  return undefined;
}

/** A rough walk of the imports, since a file with markers cannot be parsed. The bundler catches the rest. */
function reachable(sources: Map<string, string>, entry: string): Set<string> {
  const stem = (path: string): string =>
    path.toLowerCase().replace(/(\/index)?\.[cm]?[jt]sx?$|\/(index)?$/, '');
  const found = new Set([entry]);
  for (const file of found) {
    const code = blankComments(sources.get(file) ?? '').replace(/^[ \t]*\/\/.*/gm, '');
    for (const [, target = ''] of code.matchAll(/(?:from|import|require|url)[\s(]*['"](\.[^'"\n]*)['"]/g)) {
      const wanted = stem(posix.join(posix.dirname(file), target.normalize('NFC')));
      for (const path of sources.keys()) if (stem(path) === wanted) found.add(path);
    }
  }
  return found;
}

/** A marker counts only where it breaks the code: not in a comment, a string or the page's text. */
function markerLine(file: string, text: string): number | undefined {
  const lines = (isScript(file) ? text : blankComments(text)).split('\n');
  const line = isScript(file)
    ? syntaxErrorLine(file, text)
    : lines.findIndex((code) => MARKER.test(code)) + 1;
  return MARKER.test(lines[line - 1] ?? '') ? line : undefined;
}

function blankComments(text: string): string {
  return text.replace(/\/\*[^]*?(\*\/|$)/g, (comment) => comment.replace(/[^\n]/g, ''));
}

function syntaxErrorLine(file: string, text: string): number {
  const { parse }: typeof import('@babel/parser') = createRequire(import.meta.url)('@babel/parser');
  try {
    const plugins = /\.[cm]?ts$/i.test(file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const);
    parse(text, { sourceType: 'module', errorRecovery: true, plugins: [...plugins] });
    return 0;
  } catch (error) {
    return (error as { loc?: { line: number } }).loc?.line ?? 0;
  }
}
