import type { CallExpression, ExpressionStatement, Node } from '@babel/types';
import { keyOf, namesIn } from '../project/syntax.ts';
import type { Part, ScriptParts } from './script-parts.ts';
import { isWithin, type Script } from './script.ts';

/** What the scripts of one test suite share. */
export interface Suite {
  /** The files that an import in `from` leads to. A mock of it also leads to `__mocks__`. */
  find: (from: string, specifier: string, isMock?: boolean) => ScriptParts[];
  /** What `expect.extend` adds. */
  matchers: Map<string, Part>;
}

/** In place of a member's name: the file is run, and none of its exports is read. */
export const RUN = '\0';

/** Notes what a script exports, what it adds to `expect`, and which statements only fill a variable. */
export function linkDeclarations(own: ScriptParts, held: readonly Node[], { matchers }: Suite): void {
  const { script, whole } = own;
  for (const node of script.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      const part = own.parts.get(node.declaration) ?? own.partAt(node);
      whole.members.set('default', part);
      own.split(node.declaration, part);
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers } = node;
      const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      for (const one of declared)
        for (const name of namesIn(one ?? null)) whole.members.set(name, own.partAt(one!));
      for (const one of specifiers) whole.members.set(script.textOf(one.exported), own.partAt(one));
    } else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      const target = script.textOf(node.expression.left);
      const name = /^(?:module\.)?exports\.([\w$]+)$/.exec(target)?.[1];
      if (name) whole.members.set(name, own.partAt(node));
      else if (target === 'module.exports') own.split(node.expression.right, whole);
    }
  }
  for (const node of script.nodes) {
    if (node.type === 'CallExpression' && script.textOf(node.callee) === 'expect.extend') {
      const [added] = node.arguments;
      for (const one of added?.type === 'ObjectExpression' ? added.properties : [])
        if (keyOf(one)) matchers.set(keyOf(one)!, own.partAt(one));
    }
    if (node.type === 'ExpressionStatement' && !held.some((one) => isWithin(node, one)))
      variableFilledBy(node, own)?.uses.push([own.partAt(node), []]);
  }
}

/** For `rows = ...` or `rows.push(...)`, beside the variable or in a hook. */
function variableFilledBy(node: ExpressionStatement, own: ScriptParts): Part | undefined {
  const { script } = own;
  const [, name, inner] =
    /^([\w$]+)(?:\s*=[^=]|(\.(?:push|set|add)\(|(?:\.[\w$]+|\[[^\]]*\])\s*=[^=]))/.exec(
      script.textOf(node),
    ) ?? [];
  const variable = name === undefined ? undefined : own.declarationOf(name, node);
  if (variable?.type !== 'VariableDeclarator' || !own.parts.has(variable)) return undefined;
  if (inner && !/^([[{]|new (Map|Set)\b)/.test(script.textOf(variable.init ?? variable))) return undefined;
  const [statement, outer] = script.statementsAround(node);
  const isBeside = script.parentOf(node) === script.parentOf(script.statementsAround(variable)[0]!);
  const isInHook = outer !== undefined && /^before(Each|All)\b/.test(script.textOf(outer));
  return statement === node && (isBeside || isInHook) ? own.partAt(variable) : undefined;
}

/** Notes what each part of a script uses, in it and in the others. */
export function linkUses(own: ScriptParts, suite: Suite): void {
  const { script } = own;
  for (const node of script.nodes) if (node.type === 'CallExpression') linkCall(node, own, suite);
  for (const node of script.nodes) {
    if (node.type === 'ImportExpression' && node.source.type === 'StringLiteral')
      for (const { whole } of suite.find(script.file, node.source.value))
        own.ownerOf(node).uses.push([whole, []]);
    else if ('source' in node && node.source?.type === 'StringLiteral') {
      for (const target of suite.find(script.file, node.source.value)) {
        const specifiers: Node[] = ('specifiers' in node && node.specifiers) || [];
        for (const one of specifiers) own.partAt(one).aliases.push([target.whole, importedBy(one, script)]);
        if (node.type === 'ExportAllDeclaration') own.whole.aliases.push([target.whole, []]);
        if (specifiers.length === 0 || doesWork(target)) own.whole.uses.push([target.whole, [RUN]]);
      }
    }
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') continue;
    const owner = own.ownerOf(node);
    const matcher = suite.matchers.get(node.name);
    if (matcher) owner.uses.push([matcher, []]);
    const part = isVariable(node, script) && own.parts.get(own.declarationOf(node.name, node)!);
    if (!part || part === owner) continue;
    const isRenamed = /^Export(Specifier|DefaultDeclaration)$/.test(script.parentOf(node)!.type);
    (isRenamed ? owner.aliases : owner.uses).push([part, membersRead(node, script)]);
  }
}

/** Whether loading a file does more than declare and export. */
export function doesWork({ script, parts }: ScriptParts): boolean {
  return script.body.some(
    (node) =>
      node.type.endsWith('Statement') &&
      !parts.has(node) &&
      !script.textOf(node).startsWith('module.exports'),
  );
}

function linkCall(call: CallExpression, own: ScriptParts, suite: Suite): void {
  const { script } = own;
  const [first] = call.arguments;
  const callee = script.textOf(call.callee);
  if (first?.type !== 'StringLiteral' || !/^(require|import|(jest|vi)\.\w+)$/.test(callee)) return;
  const parent = script.parentOf(call)!;
  for (const target of suite.find(script.file, first.value, /mock/i.test(callee))) {
    const owner = own.ownerOf(call);
    if (doesWork(target) && owner.node === parent) own.whole.uses.push([owner, [RUN]]);
    const id = owner.node === parent && parent.type === 'VariableDeclarator' ? parent.id : undefined;
    if (id?.type === 'Identifier') owner.aliases.push([target.whole, []]);
    else if (id?.type === 'ObjectPattern' && own.splitPattern(id, target.whole))
      owner.uses.push([target.whole, [RUN]]);
    else owner.uses.push([target.whole, membersRead(call, script)]);
  }
}

function importedBy(specifier: Node, script: Script): string[] {
  if (specifier.type === 'ImportSpecifier') return [script.textOf(specifier.imported)];
  if (specifier.type === 'ExportSpecifier') return [specifier.local.name];
  return specifier.type === 'ImportDefaultSpecifier' ? ['default'] : [];
}

/** Whether a name stands for a variable, rather than for a key, a member, an attribute or another file's export. */
function isVariable(node: Node, script: Script): boolean {
  const parent = script.parentOf(node)!;
  if (parent.type === 'ExportSpecifier') return parent.local === node;
  if (/^(Import\w*Specifier|JSXAttribute|PrivateName)$/.test(parent.type)) return false;
  if ('computed' in parent && parent.computed) return true;
  return !('key' in parent && parent.key === node) && !('property' in parent && parent.property === node);
}

/** `['a', 'b']` for the `x` of `x.a.b`. A choice of rows, such as `slice(2)`, is named by its whole call. */
function membersRead(node: Node, script: Script): string[] {
  const parent = script.parentOf(node);
  if (parent?.type !== 'MemberExpression' || parent.object !== node) return [];
  const { property, computed } = parent;
  if (computed && property.type !== 'StringLiteral') return [];
  const name = property.type === 'StringLiteral' ? property.value : script.textOf(property);
  if (name !== 'slice' && name !== 'filter') return [name, ...membersRead(parent, script)];
  return [script.textOf({ start: property.start, end: script.parentOf(parent)!.end })];
}
