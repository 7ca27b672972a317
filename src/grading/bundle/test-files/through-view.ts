import type { Node } from '@babel/types';
import { type Splice, splice } from '../../../text/splice.ts';
import { keyOf, nodesOf } from '../../intake/project/syntax.ts';

/** V8 quotes the first 111 characters of a function in some errors. */
const PADDING = `/*${' '.repeat(111)}*/`;
const CLOSE = '/**/)))';
const ADDED = /\(__view\.\w+\(\(|\/\*\*\/\)\)\)|\/\* {111}\*\//g;
const MATCHES = 'asymmetricMatch';
const MATCHER_CLASS = 'static { __view.matcher(this.prototype); }';
const RECORD = /^\.(calls|results|lastCall|instances|contexts|invocationCallOrder|settledResults)\b/;

const WATCHED =
  /^(@vitest\/|@jest\/|chai|expect\/|tinyspy|dom-accessibility-api|@testing-library\/(?!user-event)|(@[^/]+\/)?[^/]*(jest|vitest|sinon|mock|fake-timers|lolex))/;
const USER_EVENT = /function (setFiles|dispatchEvent|upload|attachClipboardStubToView)\(/;

/** Whether a package's file reads the page or a mock for a test, or changes something on its behalf. */
export function isTestsSide(file: string, text: string): boolean {
  const inner = file.replaceAll('\\', '/').split('node_modules/').at(-1)!;
  return WATCHED.test(inner) || (inner.startsWith('@testing-library/') && USER_EVENT.test(text));
}

/**
 * Makes a script of esbuild's reach every member through the tests' view (in-page/view.ts). With `isSecret`, each
 * function also starts with blanks. Every line keeps its number.
 */
export function throughView(code: string, isSecret = false): string {
  const nodes = nodesOf('built.js', code);
  const [callees, assigned] = [new Set<Node>(), new Set<Node>()];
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
      const name = property.type === 'Identifier' && !node.computed ? property.name : '';
      const how = callees.has(node) ? (name === 'apply' ? 'applying' : 'calling') : 'of';
      wrap(object, isRecord ? 'record' : name === MATCHES && !assigned.has(node) ? 'matching' : how);
    } else if (node.type === 'AssignmentExpression') assigned.add(node.left);
    else if (node.type === 'ObjectExpression' && node.properties.some((one) => keyOf(one) === MATCHES))
      wrap(node, 'matcher');
    else if (node.type === 'ClassBody') {
      const isMatcher = node.body.some(
        (one) => 'key' in one && 'name' in one.key && one.key.name === MATCHES,
      );
      if (isMatcher) opens.push(at(node.start! + 1, MATCHER_CLASS));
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
