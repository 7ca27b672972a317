import { posix } from 'node:path';
import type { Node } from '@babel/types';
import { keyOf, nodesOf } from './syntax.ts';

/** A value in a config file. `undefined` stands for what only running the file could tell. */
export type Data = string | number | boolean | null | undefined | Data[] | Fields;
export type Fields = Map<string, Data>;

export interface Config {
  data: Data;
  /** The same, but that what it imports is written as Babel writes a plugin: `source`, and a call `[source, options]`. */
  withImports: Data;
  /** The packages and files that it imports. */
  imports: string[];
}

const MOST_STEPS = 20_000;
const MOST_DEPTH = 40;
const LONGEST_TEXT = 10_000;
const JOINS = new Set(['resolve', 'join']);
const PASSES_ON = new Set(['defineConfig', 'fileURLToPath', 'normalizePath', 'URL']);

/** What a config script exports, worked out from its text. Nothing in it is run. Paths are from its own folder. */
export function readConfig(file: string, text: string): Config {
  const nodes = nodesOf(file, text);
  const known = new Map<string, Node>();
  for (const node of nodes) {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init)
      known.set(node.id.name, node.init);
  }
  let steps = 0;

  function valueOf(node: Node | null | undefined, depth: number, sources?: Map<string, string>): Data {
    if (!node || depth > MOST_DEPTH || ++steps > MOST_STEPS) return undefined;
    const inner = (child: Node | null | undefined): Data => valueOf(child, depth + 1, sources);
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value, tail }, at) => [
            value.cooked,
            tail ? '' : inner(node.expressions[at]),
          ]),
          (parts) => parts.join(''),
        );
      case 'BinaryExpression':
        return joined([inner(node.left), inner(node.right)], (parts) => parts.join(''));
      case 'Identifier':
        return node.name === '__dirname' ? '.' : (sources?.get(node.name) ?? inner(known.get(node.name)));
      case 'MemberExpression':
        if (nameOf(node) === 'dirname') return '.';
        return nameOf(node) === 'pathname' ? inner(node.object) : undefined;
      case 'ArrayExpression':
        return node.elements.flatMap((one) =>
          one?.type === 'SpreadElement' ? inner(one.argument) : [inner(one)],
        );
      case 'ObjectExpression':
        return new Map(
          node.properties.flatMap((property): [string, Data][] => {
            if (property.type === 'SpreadElement') return [...fieldsOf(inner(property.argument))];
            const key = keyOf(property);
            return key !== undefined && property.type === 'ObjectProperty'
              ? [[key, inner(property.value)]]
              : [];
          }),
        );
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return inner(node.body);
      case 'BlockStatement':
        return inner(node.body.find((statement) => statement.type === 'ReturnStatement')?.argument);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return inner(node.expression);
      case 'CallExpression':
      case 'NewExpression': {
        const { callee } = node;
        const [name, values] = [nameOf(callee), node.arguments.map(inner)];
        const result = called(name, values);
        if (result !== undefined || !sources) return result;
        if (name === 'require') return values[0];
        if (name === 'filter' && callee.type === 'MemberExpression') return inner(callee.object);
        const source = inner(callee);
        return typeof source === 'string' ? [source, values[0]] : undefined;
      }
      default:
        return undefined;
    }
  }

  const exported = nodes.flatMap((node): Node[] => {
    if (node.type === 'ExportDefaultDeclaration') return [node.declaration];
    return node.type === 'AssignmentExpression' && nameOf(node.left) === 'exports' ? [node.right] : [];
  });
  const imports = nodes.flatMap((node) => {
    if (node.type === 'ImportDeclaration') return node.importKind === 'type' ? [] : node.source.value;
    const isRequire = node.type === 'CallExpression' && nameOf(node.callee) === 'require';
    return isRequire && node.arguments[0]?.type === 'StringLiteral' ? node.arguments[0].value : [];
  });
  const data = valueOf(exported[0], 0);
  steps = 0;
  return {
    data,
    withImports: imports.length > 0 ? valueOf(exported[0], 0, sourcesOf(nodes)) : data,
    imports,
  };
}

/** Where each imported name is from: `source`, or `source#name` for any but the default. */
function sourcesOf(nodes: Node[]): Map<string, string> {
  const sources = new Map<string, string>();
  for (const node of nodes) {
    if (node.type !== 'ImportDeclaration') continue;
    for (const one of node.specifiers) {
      const name = one.type === 'ImportSpecifier' ? nameOf(one.imported) : 'default';
      sources.set(one.local.name, node.source.value + (name === 'default' ? '' : `#${name}`));
    }
  }
  return sources;
}

/** JSON as tsconfig.json has it, or an object written in a script, which jsonc-parser cannot read. */
export function readJson(text: string, file = 'A settings file'): Data {
  return readConfig(file, `export default ${text}`).data;
}

/** The value under these keys. */
export function at(data: Data, ...keys: string[]): Data {
  return keys.reduce((value, key) => fieldsOf(value).get(key), data);
}

export function stringAt(data: Data, ...keys: string[]): string | undefined {
  const value = at(data, ...keys);
  return typeof value === 'string' ? value : undefined;
}

export function fieldsOf(data: Data): Fields {
  return data instanceof Map ? data : new Map();
}

function called(name: string, values: Data[]): Data {
  if (JOINS.has(name)) return joined(values, (parts) => posix.join(...parts));
  if (name === 'cwd' || name === 'dirname') return '.';
  if (name === 'mergeConfig') return new Map(values.flatMap((one) => [...fieldsOf(one)]));
  if (name === 'stringify') return typeof values[0] === 'object' ? undefined : JSON.stringify(values[0]);
  return PASSES_ON.has(name) ? values[0] : undefined;
}

function joined(values: Data[], join: (parts: string[]) => string): string | undefined {
  return values.every((value) => typeof value === 'string') ? join(values).slice(0, LONGEST_TEXT) : undefined;
}

/** `resolve`, for both `resolve` and `path.resolve`. */
function nameOf(node: Node): string {
  const last = node.type === 'MemberExpression' ? node.property : node;
  return last.type === 'Identifier' ? last.name : '';
}
