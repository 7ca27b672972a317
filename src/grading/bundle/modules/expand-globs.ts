import { posix } from 'node:path';
import type { CallExpression, Node } from '@babel/types';
import { isWork } from '../../intake/file-names.ts';
import { matchGlob } from '../../intake/nesting/match-glob.ts';
import { at, readJson, stringAt } from '../../intake/project/config-data.ts';
import { targetsOf } from '../../intake/project/resolve-import.ts';
import { nodesOf } from '../../intake/project/syntax.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { type Splice, splice } from '../../../text/splice.ts';

const MENTIONS_MANY = /import\.meta\.glob|\b(import|require)\(\s*(`[^`]*\$\{|['"][^'"\n]*['"]\s*\+)/;
/** A pattern with more could take for ever to match. */
const MOST_STARS = 6;

/** Writes out the files that `import.meta.glob`, or an import with a variable in its path, may mean. */
export function expandGlobs(file: string, text: string, work: ReadyWork): string {
  if (!MENTIONS_MANY.test(text)) return text;
  const source = (node: Node | undefined): string => (node ? text.slice(node.start!, node.end!) : 'null');
  const imports: string[] = [];

  /** Each file that fits, spelt as the pattern spells its folder. */
  const matching = (pattern: string): string[] => {
    if (pattern.split('*').length > MOST_STARS + 1) return [];
    const written = /^[^*?{[]*\//.exec(pattern)?.[0] ?? '';
    const [folder] = targetsOf(work.project, file, written);
    if (folder === undefined || written === pattern) return [];
    const inFolder = [...work.files.keys()]
      .filter((path) => path !== file && isWork(path))
      .map((path) => posix.relative(`/${folder}`, `/${path}`))
      .filter((rest) => !rest.startsWith('../'));
    return matchGlob(file, pattern.slice(written.length), inFolder).map((rest) => written + rest);
  };

  const viteGlob = ({ arguments: [first, second] }: CallExpression): string => {
    const patterns = [readJson(source(first))].flat().filter((one) => typeof one === 'string');
    const options = readJson(source(second));
    const as = stringAt(options, 'as');
    const query = stringAt(options, 'query')?.replace(/^\??/, '?') ?? (as ? `?${as}` : '');
    const name = stringAt(options, 'import') ?? (as && 'default');
    const picked = name ? `[${JSON.stringify(name)}]` : '';
    const leftOut = patterns.filter((one) => one.startsWith('!')).flatMap((one) => matching(one.slice(1)));
    const paths = patterns.filter((one) => !one.startsWith('!')).flatMap(matching);
    return tableOf(
      paths.filter((path) => !leftOut.includes(path)),
      (path) => {
        const from = JSON.stringify(path + query);
        if (at(options, 'eager') !== true) return `() => import(${from}).then((all) => all${picked})`;
        return `__glob${imports.push(`import * as __glob${imports.length + 1} from ${from};`)}${picked}`;
      },
    );
  };

  const splices = nodesOf(file, text).flatMap((node): Splice[] => {
    if (node.type !== 'CallExpression') return [];
    const callee = source(node.callee);
    if (callee === 'import.meta.glob') return [{ start: node.start!, end: node.end!, text: viteGlob(node) }];
    const [path] = node.arguments;
    const pattern = path && ['import', 'require'].includes(callee) ? patternOf(path) : '';
    const paths = pattern.includes('*') && !pattern.startsWith('*') ? matching(`${pattern}{,.*}`) : [];
    if (paths.length === 0) return [];
    const table = tableOf(paths, (one) => `() => ${callee}(${JSON.stringify(one)})`);
    const load = `((path, table = ${table}) => {
      const key = Object.keys(table).find((one) => one === path || one.startsWith(path + '.'));
      ${callee === 'import' ? "if (!key) return Promise.reject(new Error('There is no file ' + path));" : "if (!key) throw new Error('There is no file ' + path);"}
      return table[key]();
    })`;
    return [{ start: node.callee.start!, end: node.callee.end!, text: load.replaceAll('\n', '') }];
  });
  return [splice(text, splices), ...imports].join('\n');
}

function tableOf(paths: string[], valueOf: (path: string) => string): string {
  return `({ ${[...new Set(paths)].map((path) => `${JSON.stringify(path)}: ${valueOf(path)}`).join(', ')} })`;
}

/** `./img/*.png`, for a template or a sum of strings. */
function patternOf(node: Node): string {
  if (node.type === 'StringLiteral') return node.value;
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join('*');
  return node.type === 'BinaryExpression' ? patternOf(node.left) + patternOf(node.right) : '*';
}
