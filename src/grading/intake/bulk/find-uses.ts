import { posix } from 'node:path';
import { isScript } from '../file-names.ts';
import type { Listed } from '../list-files.ts';
import { resolveFile } from '../project/resolve-file.ts';
import { type ImportRoots, targetsOf } from '../project/resolve-import.ts';

type UseFinder = (file: string, text: string, layouts: readonly ImportRoots[]) => Listed[];

const BASE_URL = /^(%PUBLIC_URL%|\$\{[\w.]+\})/;
const SHEET = /\.(s?css|sass)$/i;
const IMPORT =
  /\b(?:from|import|require|mock|importActual|requireActual)[\s(]{0,40}['"`]([^'"`\n]{1,300})['"`]/g;
/** It leaves the closing quote, so that a stray apostrophe hides no string after it. */
const QUOTED = /['"`]([^'"`\n]{1,300})(?=['"`])/g;
const UNQUOTED = /(?:url\(\s{0,9}|@import\s{1,9}|\b(?:src|href)=)([^'"`\s;)>]{1,300})/g;
/** The fixed start and end of a path that has a variable in it: a template, or a sum of strings. */
const VARIABLE =
  /(\b(?:import|require)\s{0,9}\([^'"`()]{0,80})?(?:`([^`$\n]{1,300})\$\{[^`\n]{0,300}?(\.\w+)?`|['"]([^'"\n]{1,300})['"]\s{0,40}\+(?:[^'"\n;]{1,100}\+\s{0,40}['"](\.\w+)['"])?)/g;

/** Whether a file can lead to others. */
export function canUse(path: string): boolean {
  return isScript(path) || SHEET.test(path) || /\.html$/i.test(path);
}

/**
 * Finds the files that a script, sheet or page may import or request. It errs on the side of too many. A file that
 * is only named in a string counts if it is in public/, or has at most `mostBytes`.
 */
export function useFinder(files: readonly Listed[], mostBytes: number): UseFinder {
  const byStem = new Map<string, Listed[]>();
  for (const file of files) {
    const stem = stemOf(file.path);
    if (!byStem.has(stem)) byStem.set(stem, []);
    byStem.get(stem)!.push(file);
  }
  const alike = (target: string): Listed[] => [
    ...new Set([target, `${target}/index`, `${target}.js`].flatMap((one) => byStem.get(stemOf(one)) ?? [])),
  ];
  const imported = (target: string): Listed[] => {
    const some = alike(target);
    const found = resolveFile(
      some.map(({ path }) => path),
      target,
    );
    return some.filter(({ path }) => path === found || SHEET.test(path));
  };
  const named = (target: string): Listed[] =>
    alike(target).filter(({ path }) => path.toLowerCase() === target.toLowerCase());
  const ranges = new Map<string, Listed[]>();
  const between = (start: string, end: string): Listed[] => {
    const key = `${start}\0${end}`;
    const [first, last] = [start.replace(/^\.\/?$/, '').toLowerCase(), end.toLowerCase()];
    if (!ranges.has(key))
      ranges.set(
        key,
        files.filter(({ path }) => path.toLowerCase().startsWith(first) && path.toLowerCase().endsWith(last)),
      );
    return ranges.get(key)!;
  };

  return (file, text, layouts) => {
    const targets = (written: string, isAddress: boolean): string[] => {
      const spellings = isAddress ? [written, `./${written}`, `/${written}`] : [written];
      return [
        ...new Set(layouts.flatMap((layout) => spellings.flatMap((one) => targetsOf(layout, file, one)))),
      ];
    };
    const isPublic = ({ path }: Listed): boolean =>
      layouts.some(({ publicDir }) => path.startsWith(publicDir));
    const found = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), (match) => match[1]!);
    const quoted = [...new Set([...found(QUOTED), ...found(UNQUOTED)])];
    const imports = isScript(file) ? found(IMPORT) : SHEET.test(file) ? quoted : [];
    const globs = text.includes('import.meta.glob')
      ? quoted.filter((one) => /^[^!*{]+\/.*[*{]/.test(one))
      : [];
    return [
      ...imports.flatMap((one) => targets(one, !isScript(file))).flatMap(imported),
      ...quoted
        .filter((one) => /\.\w+([?#]|$)/.test(one))
        .flatMap((one) => targets(one.replace(BASE_URL, ''), true).flatMap(named))
        .filter((one) => one.size <= mostBytes || isPublic(one)),
      ...globs.flatMap((glob) => {
        const listed = /\.\{([\w, ]+)\}$/.exec(glob)?.[1]?.split(',');
        const ends = listed?.map((one) => `.${one.trim()}`) ?? [/\.\w+$/.exec(glob)?.[0] ?? ''];
        const start = glob.split(/[*?{[]/)[0]!;
        return targets(start, false).flatMap((target) => ends.flatMap((end) => between(target, end)));
      }),
      ...[...text.matchAll(VARIABLE)].flatMap(([, call, template, templateEnd, sum, sumEnd]) => {
        const [start, end = ''] = [(template ?? sum)!, templateEnd ?? sumEnd];
        if (call) return targets(start, false).flatMap((target) => between(target, end));
        // Otherwise it is more likely a route or an API, unless it has a folder and leads to data.
        if (!/\w\//.test(start)) return [];
        const some = targets(start, true).flatMap((target) => between(target, end));
        return end ? some : some.filter(isPublic);
      }),
    ];
  };
}

/** Equal for every spelling that may mean the file: `list`, `List.tsx`, `list/index.js` and Sass's `_list.scss`. */
function stemOf(path: string): string {
  const { dir, name } = posix.parse(path.normalize().toLowerCase());
  const stem = name.replace(/^_/, '');
  return stem === 'index' ? dir || '.' : posix.join(dir, stem);
}
