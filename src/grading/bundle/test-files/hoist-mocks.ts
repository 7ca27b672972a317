import type { CallExpression, Node } from '@babel/types';
import { namesIn, nodesOf, nodesUnder } from '../../intake/project/syntax.ts';
import { type Splice, splice } from '../../../text/splice.ts';
import { throwing } from '../../test-runner/refusals.ts';

const TAKES_PATH =
  /^(mock|doMock|unmock|doUnmock|dontMock|(require|import)(Actual|Mock)|(create|gen)MockFromModule|setMock)$/;

/** esbuild refuses a top-level `await` in CommonJS, so it goes through as a call, and is put back at the same length. */
export const TOP_AWAIT = ['__top(__await(', '(await       ('] as const;

interface Hoisted {
  text: string;
  /** The functions to call before the file's imports. */
  calls: string[];
  /** The modules that it names to `jest` or `vi`. */
  named: string[];
  /** One of its mocks has an async factory, or it awaits something at its top level. */
  waits: boolean;
}

/**
 * Jest and Vitest run a file's `mock` calls before its imports. Each is made a function declaration where it stands,
 * which JavaScript hoists, so that every line keeps its number.
 */
export function hoistMocks(file: string, text: string, mayWait: boolean, major: number): Hoisted {
  const nodes = nodesOf(file, text);
  const topLevel = new Set<Node>(nodes.flatMap((node) => (node.type === 'Program' ? node.body : [])));
  const splices: Splice[] = [];
  const calls: string[] = [];
  const named: string[] = [];
  const insert = (at: number, added: string): void => void splices.push({ start: at, end: at, text: added });
  const declare = (): string => {
    calls.push(`__hoisted${calls.length}`);
    return `function ${calls.at(-1)}() {`;
  };
  const nested: string[] = [];

  for (const node of nodes) {
    if (node.type === 'ImportDeclaration' && /^(vitest|@jest\/globals)$/.test(node.source.value)) {
      // The file has both by name already, and before any import.
      for (const { local, start, end } of node.specifiers) {
        if (/^(vi|jest)$/.test(text.slice(start!, end!))) insert(local.end!, ` as __${local.name}`);
      }
    } else if (node.type === 'CallExpression' && TAKES_PATH.test(methodOf(node))) {
      const [first] = node.arguments;
      const path = first && nodesUnder(first).find((one) => one.type === 'StringLiteral');
      if (!path) continue;
      named.push(path.value);
      // `vi.mock(import('./api'))` names a module without loading it.
      if (path !== first)
        splices.push({ start: first.start!, end: first.end!, text: JSON.stringify(path.value) });
    } else if (
      node.type === 'ExpressionStatement' &&
      /^(mock|unmock|hoisted)$/.test(methodOf(node.expression))
    ) {
      const source = text.slice(node.start!, node.end!);
      if (topLevel.has(node)) {
        insert(node.start!, declare());
        insert(node.end!, '}');
      } else if (source.startsWith('vi')) {
        // Until its version 5, Vitest lifted one out of a test or a group too.
        const refusal = throwing(
          'Error',
          `${methodOf(node.expression)} must be called at the top level of its file.`,
        );
        nested.push(`${declare()} ${major < 5 ? source : refusal} }`);
        splices.push({ start: node.start!, end: node.end!, text: ';' });
      }
    } else if (node.type === 'VariableDeclaration' && topLevel.has(node) && node.declarations.length === 1) {
      const { id, init } = node.declarations[0]!;
      if (!init || methodOf(init) !== 'hoisted') continue;
      const pattern = text.slice(id.start!, ('typeAnnotation' in id && id.typeAnnotation?.start) || id.end!);
      const start = `var ${namesIn(id).join()}; ${declare()} (${pattern.replace(/\s+/g, ' ')} = `;
      splices.push(
        { start: node.start!, end: init.start!, text: start },
        { start: init.end!, end: node.end!, text: ')}' },
      );
    }
  }
  const functions = nodes.filter((node) => 'params' in node);
  const awaits = nodes.filter(
    (node) =>
      mayWait &&
      node.type === 'AwaitExpression' &&
      !functions.some(({ start, end }) => start! < node.start! && node.end! <= end!),
  );
  for (const { start, end } of awaits) {
    splices.push({ start: start!, end: start! + 'await'.length, text: TOP_AWAIT[0] });
    splices.unshift({ start: end!, end: end!, text: '))' });
  }
  const hasAsyncFactory = nodes.some(
    (node) =>
      methodOf(node) === 'mock' &&
      (node as CallExpression).arguments.some(
        (one) => ('async' in one && one.async) || ('params' in one && one.params.length > 0),
      ),
  );
  const waits = hasAsyncFactory || awaits.length > 0;
  return { text: [splice(text, splices), ...nested].join('\n'), calls, named, waits };
}

/** `mock`, for both `jest.mock(…)` and `vi.mock(…)`. */
function methodOf(node: Node): string {
  const { callee } = node as Partial<CallExpression>;
  if (callee?.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return '';
  return callee.object.type === 'Identifier' && /^(vi|jest)$/.test(callee.object.name)
    ? callee.property.name
    : '';
}
