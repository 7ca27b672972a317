import type { Stop } from '../results/kata-result.ts';
import { isScript } from './file-names.ts';
import { blankComments, importedFiles } from './project/imported-files.ts';
import type { ImportRoots } from './project/resolve-import.ts';
import { parseScript } from './project/syntax.ts';
import type { Files } from './work.ts';

const MARKER = /^(<{7}|={7}|>{7})( |$)/m;

/** The first merge-conflict marker in the code that `entry` uses. */
export function findConflict(files: Files, layout: ImportRoots, entry: string): Stop | undefined {
  const sources = new Map(
    [...files]
      .filter(([path]) => isScript(path) || /\.(css|json)$/i.test(path))
      .map(([path, bytes]) => [path, new TextDecoder().decode(bytes)]),
  );
  if (![...sources.values()].some((text) => MARKER.test(text))) return undefined;

  for (const file of importedFiles(files, layout, entry)) {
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
      reason: 'merge-conflict',
      message: `${file} has merge-conflict markers at line ${line}. Keep the version that you want, and delete the <<<<<<<, ======= and >>>>>>> lines.`,
      location: { file, line, column: 1, frame },
    };
  }
  return undefined;
}

/** A marker counts only where it breaks the code: not in a comment, a string or the page's text. */
function markerLine(file: string, text: string): number | undefined {
  const lines = (isScript(file) ? text : blankComments(text)).split('\n');
  const line = isScript(file)
    ? syntaxErrorLine(file, text)
    : lines.findIndex((code) => MARKER.test(code)) + 1;
  return MARKER.test(lines[line - 1] ?? '') ? line : undefined;
}

function syntaxErrorLine(file: string, text: string): number {
  try {
    parseScript(file, text);
    return 0;
  } catch (error) {
    return (error as { loc?: { line: number } }).loc?.line ?? 0;
  }
}
