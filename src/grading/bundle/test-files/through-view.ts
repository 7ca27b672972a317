import type { Node } from '@babel/types';
import { type Splice, splice } from '../../../text/splice.ts';
import { nodesOf } from '../../intake/project/syntax.ts';

/** V8 quotes the first 111 characters of a function in some errors. */
const PADDING = `/*${' '.repeat(111)}*/`;
const CLOSE = '/**/)))';
const ADDED = /\(__view\.\w+\(\(|\/\*\*\/\)\)\)|\/\* {111}\*\//g;
const RECORD = /^\.(calls|results|lastCall|instances|contexts|invocationCallOrder|settledResults)\b/;

/**
 * Makes a script of esbuild's reach every member through the tests' view (in-page/view.ts). With `isSecret`, each
 * function also starts with blanks. Every line keeps its number.
 */
export function throughView(code: string, isSecret = false): string {
  const nodes = nodesOf('built.js', code);
  const callees = new Set<Node>();
  const [opens, closes]: [Splice[], Splice[]] = [[], []];
  const at = (start: number, text: string): Splice => ({ start, end: start, text });
  const wrap = ({ start, end }: Node, how: string): void => {
    opens.push(at(start!, `(__view.${how}((`));
    closes.push(at(end!, CLOSE));
  };
  const takesApart = (pattern?: Node): boolean =>
    pattern?.type === 'ObjectPattern' && pattern.properties.every(({ type }) => type !== 'RestElement');

  for (const node of nodes) {
    if (node.type === 'TaggedTemplateExpression') callees.add(node.tag);
    else if (node.type === 'CallExpression') {
      callees.add(node.callee);
      const [first] = node.arguments;
      if (
        first?.type === 'ArrowFunctionExpression' &&
        first.params.length === 1 &&
        takesApart(first.params[0])
      )
        wrap(first, 'callback');
    } else if (node.type === 'VariableDeclarator' && node.init && takesApart(node.id)) wrap(node.init, 'of');
    else if (node.type === 'MemberExpression') {
      const { object, property, end } = node;
      if (object.type === 'Super' || property.type === 'PrivateName') continue;
      const isRecord = code.endsWith('.mock', end!) && RECORD.test(code.slice(end!, end! + 24));
      wrap(object, isRecord ? 'record' : callees.has(node) ? 'calling' : 'of');
    } else if (isSecret && (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')) {
      opens.push(at(node.start! + 'class'.length, PADDING));
    } else if (isSecret && 'params' in node) {
      const from = 'key' in node ? node.key.end! : node.start!;
      opens.push(at(code.indexOf('(', from) + 1, PADDING));
    }
  }
  return splice(code, [...closes, ...opens]);
}

/** The same for those files of a bundle whose paths match. */
export function filesThroughView(bundle: string, paths: RegExp): string {
  return bundle
    .split(/^(?=\/\/ \S.*\.[cm]?[jt]sx?$)/m)
    .map((part) => (paths.test(part.slice(0, part.indexOf('\n'))) ? throughView(part) : part))
    .join('');
}

/** The column that a place had in esbuild's script. Both numbers are from 1. */
export function columnBeforeView(code: string, line: number, column: number): number {
  return (code.split('\n')[line - 1] ?? '').slice(0, column - 1).replace(ADDED, '').length + 1;
}
