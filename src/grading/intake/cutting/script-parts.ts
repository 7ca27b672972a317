import type { Node, ObjectPattern } from '@babel/types';
import { keyOf, namesIn } from '../project/syntax.ts';
import { isWithin, type Script } from './script.ts';

/** A part, or only what these names lead to within it. */
export type Use = [part: Part, names: string[]];

/** A file, or something in one that can be cut out: a declaration, an import, an export or a property. */
export class Part {
  readonly script: Script;
  /** None for a whole file, and for a key of a JSON file. */
  readonly node: Node | undefined;
  readonly uses: Use[] = [];
  /** An object's properties, or a file's exports. */
  readonly members = new Map<string, Part>();
  /** What it is another name for. */
  readonly aliases: Use[] = [];

  constructor(script: Script, node?: Node) {
    this.script = script;
    this.node = node;
  }
}

const DECLARATION = /^(Function|Class|TS(Interface|TypeAlias|Enum))Declaration$|^VariableDeclarator$/;

/** A script's parts, and which of them each name in it means. */
export class ScriptParts {
  readonly script: Script;
  readonly whole: Part;
  readonly parts = new Map<Node, Part>();
  /** For each block or function, the node that declares each name. */
  readonly #scopes = new Map<Node, Map<string, Node>>();

  /** What is declared in a block around one of `held` may be cut, as may what is declared at the top. */
  constructor(script: Script, held: readonly Node[]) {
    this.script = script;
    this.whole = new Part(script);
    for (const node of script.nodes) {
      if ('params' in node) for (const param of node.params) this.#declare(param, param, node);
      if (/^Import\w*Specifier$/.test(node.type) && 'local' in node) {
        this.#declare(node.local, node, script.upFrom(node).at(-1)!);
        this.partAt(node);
      }
      if (!DECLARATION.test(node.type) || !('id' in node) || !node.id) continue;
      const scope = script
        .upFrom(node)
        .find(({ type }) => /^(Program|BlockStatement|For\w*Statement)$/.test(type))!;
      this.#declare(node.id, node, scope);
      const isAround = scope.type === 'BlockStatement' && held.some((one) => isWithin(one, scope));
      if (!isAround && scope.type !== 'Program') continue;
      const part = this.partAt(node);
      if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') this.split(node.init, part);
    }
  }

  partAt(node: Node): Part {
    const part = this.parts.get(node) ?? new Part(this.script, node);
    this.parts.set(node, part);
    return part;
  }

  /** The smallest part that holds `node`. */
  ownerOf(node: Node): Part {
    const owner = this.script.upFrom(node).find((one) => this.parts.has(one));
    return owner ? this.partAt(owner) : this.whole;
  }

  /** The node that declares `name`, as seen from `node`. */
  declarationOf(name: string, node: Node): Node | undefined {
    const scope = this.script.upFrom(node).find((one) => this.#scopes.get(one)?.has(name));
    return scope && this.#scopes.get(scope)!.get(name);
  }

  /** Makes each property of a plain object a member of `owner`, and tells whether it is one. */
  split(value: Node | null | undefined, owner: Part): boolean {
    if (value && /^TS(As|Satisfies)Expression$/.test(value.type) && 'expression' in value)
      return this.split(value.expression as Node, owner);
    if (value?.type !== 'ObjectExpression' || /\bthis\s*[.[]/.test(this.script.textOf(value))) return false;
    const names = value.properties.map(keyOf);
    if (names.includes(undefined) || new Set(names).size < names.length) return false;
    for (const [index, property] of value.properties.entries()) {
      owner.members.set(names[index]!, this.partAt(property));
      if (property.type === 'ObjectProperty') this.split(property.value, this.partAt(property));
    }
    return true;
  }

  /** Makes each name of `const { a, b } = require(...)` a part that stands for a member of `source`. */
  splitPattern(pattern: ObjectPattern, source: Part): boolean {
    const properties = pattern.properties.filter((one) => one.type === 'ObjectProperty').filter(keyOf);
    if (properties.length < pattern.properties.length) return false;
    const declarator = this.ownerOf(pattern);
    const scope = this.script.parentOf(this.script.statementsAround(pattern)[0]!)!;
    for (const property of properties) {
      this.#declare(property, property, scope);
      this.partAt(property).uses.push([declarator, []]);
      this.partAt(property).aliases.push([source, [keyOf(property)!]]);
    }
    return true;
  }

  #declare(pattern: Node, declaration: Node, scope: Node): void {
    const names = this.#scopes.get(scope) ?? new Map<string, Node>();
    for (const name of namesIn(pattern)) names.set(name, declaration);
    this.#scopes.set(scope, names);
  }
}
