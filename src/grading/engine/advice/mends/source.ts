import type * as t from '@babel/types';
import { keyOf, nodesUnder } from '../../../intake/project/syntax.ts';

export type Node = t.Node;
export type Fn = t.FunctionDeclaration | t.FunctionExpression | t.ArrowFunctionExpression;
export type Call = t.CallExpression | t.OptionalCallExpression;
type OfType<Type extends Node['type']> = Extract<Node, { type: Type }>;

export interface Script {
  file: string;
  text: string;
  program: t.Program;
}

/** `const [value, setter] = useState(start)` */
export interface State {
  node: t.VariableDeclarator;
  value: string;
  setter: string;
  call: t.CallExpression;
  start: Node | undefined;
}

const LONGEST_QUOTE = 40;

export const EFFECT = /^use(Layout)?Effect$/;

export const requestsIn = (s: Source, under?: Node): Call[] =>
  s.calls(/^(fetch|get|axios)$/, under).filter((call) => /^(window\.)?(fetch|axios)\b/.test(s.text(call)));

export function isFn(node: Node | null | undefined): node is Fn {
  return /^(FunctionDeclaration|(Arrow)?FunctionExpression)$/.test(node?.type ?? '');
}

export function isCall(node: Node | null | undefined): node is Call {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

export function isMember(
  node: Node | null | undefined,
): node is t.MemberExpression | t.OptionalMemberExpression {
  return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
}

/** The work's scripts, to search. Names are matched by their spelling and not their scope: a trial sorts out the rest. */
export class Source {
  readonly nodes: Node[] = [];
  readonly states: State[];
  readonly #scripts = new Map<Node, Script>();
  readonly #parents = new Map<Node, Node>();

  constructor(
    scripts: readonly Script[],
    /** The kata's brief, which has the names and words that the work should use. */
    readonly brief: string,
    /** What the failed check expected. */
    readonly expected: string,
  ) {
    for (const script of scripts)
      for (const node of nodesUnder(script.program)) {
        this.nodes.push(node);
        this.#scripts.set(node, script);
        for (const child of Object.values(node).flat() as (Node | null)[])
          if (typeof child?.type === 'string') this.#parents.set(child, node);
      }
    this.states = this.all('VariableDeclarator').flatMap((node) => {
      const { id, init: call } = node;
      if (id.type !== 'ArrayPattern' || call?.type !== 'CallExpression') return [];
      const [value = '', setter = ''] = id.elements.map((one) => this.text(one));
      return this.nameOf(call) === 'useState' ? { node, value, setter, call, start: call.arguments[0] } : [];
    });
  }

  scriptOf(node: Node): Script {
    return this.#scripts.get(node)!;
  }

  text(node: Node | null | undefined): string {
    return node ? this.scriptOf(node).text.slice(node.start!, node.end!) : '';
  }

  /** A node's text, to put in a sentence. */
  quote(node: Node | null | undefined): string {
    const text = this.text(node).replace(/\s+/g, ' ');
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  }

  parent(node: Node): Node {
    return this.#parents.get(node) ?? node;
  }

  /** The nodes around one, the nearest first. */
  around(node: Node): Node[] {
    const found: Node[] = [];
    for (let above = this.#parents.get(node); above; above = this.#parents.get(above)) found.push(above);
    return found;
  }

  all<Type extends Node['type']>(type: Type, under?: Node): OfType<Type>[] {
    return (under ? nodesUnder(under) : this.nodes).filter((node) => node.type === type) as OfType<Type>[];
  }

  /** The last name in a call, a member, a tag, an attribute or a property: `map` for `items.map(…)`. */
  nameOf(node: Node | null | undefined): string {
    if (!node) return '';
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
    if (isCall(node) || node.type === 'NewExpression') return this.nameOf(node.callee);
    if (isMember(node)) return node.computed ? '' : this.nameOf(node.property);
    if (node.type === 'JSXElement') return this.text(node.openingElement.name);
    if (node.type === 'JSXAttribute') return this.text(node.name);
    if (!isFn(node)) return keyOf(node) ?? '';
    const holder = node.type === 'FunctionDeclaration' ? node : this.parent(node);
    return 'id' in holder ? this.nameOf(holder.id) : '';
  }

  calls(name: RegExp | string, under?: Node): Call[] {
    return this.#named(name, (under ? nodesUnder(under) : this.nodes).filter(isCall));
  }

  members(name: RegExp | string, under?: Node): (t.MemberExpression | t.OptionalMemberExpression)[] {
    return this.#named(name, (under ? nodesUnder(under) : this.nodes).filter(isMember));
  }

  elements(name: RegExp | string, under?: Node): t.JSXElement[] {
    return this.#named(name, this.all('JSXElement', under));
  }

  attributes(name: RegExp | string): t.JSXAttribute[] {
    return this.#named(name, this.all('JSXAttribute'));
  }

  properties(name: RegExp | string, under?: Node): t.ObjectProperty[] {
    return this.#named(name, this.all('ObjectProperty', under));
  }

  /** Where a name is read, written or declared, other than as a property's name. */
  uses(name: string, under?: Node): t.Identifier[] {
    return this.#named(name, this.all('Identifier', under)).filter((node) => {
      const above = this.parent(node);
      if (isMember(above)) return above.object === node || above.computed;
      return !('key' in above) || above.key !== node || ('computed' in above && above.computed);
    });
  }

  attribute(element: t.JSXElement, name: RegExp | string): t.JSXAttribute | undefined {
    const written = element.openingElement.attributes.filter((one) => one.type === 'JSXAttribute');
    return this.#named(name, written)[0];
  }

  /** The element that has this attribute. */
  ownerOf(attribute: t.JSXAttribute): t.JSXElement {
    return this.parent(this.parent(attribute)) as t.JSXElement;
  }

  valueOf(attribute: t.JSXAttribute | undefined): Node | undefined {
    const value = attribute?.value ?? undefined;
    return value?.type === 'JSXExpressionContainer' ? value.expression : value;
  }

  /** An attribute's text, where that is written out. */
  word(element: t.JSXElement, name: string): string | undefined {
    const value = this.valueOf(this.attribute(element, name));
    return value?.type === 'StringLiteral' ? value.value : undefined;
  }

  /** The function that a node is, or names. */
  fnOf(node: Node | null | undefined): Fn | undefined {
    if (isFn(node)) return node;
    return node?.type === 'Identifier' ? this.#named(node.name, this.nodes.filter(isFn))[0] : undefined;
  }

  fnAround(node: Node): Fn | undefined {
    return this.around(node).find(isFn);
  }

  isComponent(node: Node | undefined): boolean {
    if (!isFn(node)) return false;
    return /^[A-Z]/.test(this.nameOf(node)) || this.parent(node).type === 'ExportDefaultDeclaration';
  }

  componentAround(node: Node): Fn | undefined {
    return this.around(node)
      .filter(isFn)
      .find((fn) => this.isComponent(fn));
  }

  get components(): Fn[] {
    return this.nodes.filter(isFn).filter((fn) => this.isComponent(fn));
  }

  /** A function's own return statements. */
  returns(fn: Fn): t.ReturnStatement[] {
    return this.all('ReturnStatement', fn).filter((node) => this.fnAround(node) === fn);
  }

  /** The calls of a state's setter, or of every state's. */
  sets(under?: Node): { call: Call; state: State; given: Node | undefined }[] {
    return this.states.flatMap((state) =>
      state.setter === ''
        ? []
        : this.calls(state.setter, under).map((call) => ({ call, state, given: call.arguments[0] })),
    );
  }

  stateNamed(node: Node | null | undefined): State | undefined {
    return node?.type === 'Identifier' ? this.states.find(({ value }) => value === node.name) : undefined;
  }

  /** Whether an expression's value is thrown away. */
  isStatement(node: Node): boolean {
    return this.parent(node).type === 'ExpressionStatement';
  }

  isCalled(node: Node): boolean {
    const above = this.parent(node);
    return isCall(above) && above.callee === node;
  }

  #named<Found extends Node>(name: RegExp | string, nodes: Found[]): Found[] {
    return nodes.filter((node) =>
      typeof name === 'string' ? this.nameOf(node) === name : name.test(this.nameOf(node)),
    );
  }
}
