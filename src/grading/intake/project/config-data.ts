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
const PASSES_ON = /^(define\w*Config|defineProject|createJestConfig|fileURLToPath|normalizePath|URL|freeze)$/;

/** The key under which an object notes that something unknown was spread into it. */
export const UNKNOWN_PART = '...';

/**
 * What a config script exports, worked out from its text. Nothing in it is run. Paths are from its own folder. With
 * `imported`, which reads another file of the project, its imports are followed, and one that cannot be is noted.
 */
export function readConfig(file: string, text: string, imported?: (specifier: string) => Data): Config {
  const nodes = nodesOf(file, text);
  const known = new Map<string, Node>();
  for (const node of nodes) {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init)
      known.set(node.id.name, node.init);
  }
  const origins = sourcesOf(nodes);
  let steps = 0;

  function importedAs(name: string): Data {
    const [specifier, member] = origins.get(name)?.split('#') ?? [];
    const whole = specifier === undefined ? undefined : imported?.(specifier);
    return member === undefined ? whole : at(whole, member);
  }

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
        if (node.name === '__dirname') return '.';
        return sources?.get(node.name) ?? inner(known.get(node.name)) ?? importedAs(node.name);
      case 'MemberExpression':
        if (nameOf(node) === 'dirname') return '.';
        return nameOf(node) === 'pathname' ? inner(node.object) : at(inner(node.object), nameOf(node));
      case 'ArrayExpression':
        return node.elements.flatMap((one) =>
          one?.type === 'SpreadElement' ? inner(one.argument) : [inner(one)],
        );
      case 'ObjectExpression':
        return new Map(
          node.properties.flatMap((property): [string, Data][] => {
            if (property.type === 'SpreadElement') {
              const spread = inner(property.argument);
              return imported && spread === undefined ? [[UNKNOWN_PART, undefined]] : [...fieldsOf(spread)];
            }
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
        if (name === 'require' && imported && !sources && typeof values[0] === 'string')
          return imported(values[0]);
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
    withImports: imports.length > 0 ? valueOf(exported[0], 0, origins) : data,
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
  if (name === 'mergeConfig') return merged(fieldsOf(values[0]), fieldsOf(values[1]));
  if (name === 'stringify') return typeof values[0] === 'object' ? undefined : JSON.stringify(values[0]);
  return PASSES_ON.test(name) ? values[0] : undefined;
}

/** As Vite merges two configs: objects by key, and lists end to end. */
function merged(first: Data, second: Data): Data {
  if (Array.isArray(first) || (Array.isArray(second) && first !== undefined)) return [first, second].flat();
  if (!(first instanceof Map && second instanceof Map)) return second;
  return new Map([
    ...first,
    ...Array.from(second, ([key, one]) => [key, merged(first.get(key), one)] as const),
  ]);
}

function joined(values: Data[], join: (parts: string[]) => string): string | undefined {
  return values.every((value) => typeof value === 'string') ? join(values).slice(0, LONGEST_TEXT) : undefined;
}

/** `resolve`, for both `resolve` and `path.resolve`. */
function nameOf(node: Node): string {
  const last = node.type === 'MemberExpression' ? node.property : node;
  return last.type === 'Identifier' ? last.name : '';
}
