import type { File, Node } from '@babel/types';
import { descendants, isInside, parseScript, without } from './syntax.ts';

/** A name where it is used: as a variable, or as a `member` of some object. */
interface Use {
  name: string;
  member: boolean;
  node: Node;
}

/**
 * Removes what `code` no longer uses now that it was cut down from `whole`. A bundler alone would keep the
 * page object's methods, and data made by a call, and both tell what an edge check does.
 * A method named in `inherited` stays, since a base class outside `code` may call it.
 */
export function dropUnused(code: string, whole: string, inherited: readonly string[] = []): string {
  const onceRead = new Set(uses(parseScript(whole)).flatMap(({ name, member }) => (member ? [name] : [])));
  for (const name of inherited) onceRead.delete(name);
  for (let rest = code; ;) {
    const file = parseScript(rest);
    const used = uses(file);
    const isUsed = (owner: Node, name: string, member: boolean): boolean =>
      used.some((use) => use.name === name && use.member === member && !isInside(use.node, owner));
    const dead = [...descendants(file.program)].flatMap(([node, parent]) => {
      const names = declaredNames(node, parent);
      if (names.length > 0) return names.some((name) => isUsed(node, name, false)) ? [] : [node];
      // A method that no grader code ever read is there for someone else: the kit, or the student's code.
      const method = methodName(node);
      const isDead = method !== undefined && onceRead.has(method) && !isUsed(node, method, true);
      return isDead && isInPageFile(node, file) ? [node] : [];
    });
    if (dead.length === 0) return rest;
    rest = without(rest, dead);
  }
}

function uses(file: File): Use[] {
  return [...descendants(file.program)].flatMap(([node, parent]): Use[] => {
    // A string may name a member: page['add'], or a list of such names.
    if (node.type === 'StringLiteral') return [{ name: node.value, member: true, node }];
    if (node.type === 'ObjectProperty' && parent.type === 'ObjectPattern' && node.key.type === 'Identifier')
      return [{ name: node.key.name, member: true, node }];
    if (parent.type === 'PrivateName' && node.type === 'Identifier')
      return [{ name: `#${node.name}`, member: true, node }];
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return [];
    const computed = 'computed' in parent && parent.computed;
    if (!computed && 'key' in parent && parent.key === node) return [];
    return [{ name: node.name, member: !computed && 'property' in parent && parent.property === node, node }];
  });
}

/** What a removable statement declares. Inside a function only functions go: other values may be steps. */
function declaredNames(node: Node, parent: Node): string[] {
  const isTop = parent.type === 'Program';
  if (!isTop && parent.type !== 'BlockStatement') return [];
  if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') return [node.id!.name];
  if (node.type !== 'VariableDeclaration') return [];
  if (!isTop && !node.declarations.every(({ init }) => isFunction(init))) return [];
  return node.declarations.flatMap((declarator) =>
    [...descendants(declarator)].flatMap(([part]) =>
      part.type === 'Identifier' && isInside(part, declarator.id) ? [part.name] : [],
    ),
  );
}

/** Only a class's methods: a plain object may be props, which the student's code reads. */
function methodName(node: Node): string | undefined {
  if (node.type === 'ClassPrivateMethod') return `#${node.key.id.name}`;
  const isMethod = node.type === 'ClassMethod' && node.kind !== 'constructor' && !node.computed;
  return isMethod && node.key.type === 'Identifier' ? node.key.name : undefined;
}

function isFunction(node: Node | null | undefined): boolean {
  return node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression';
}

/** The bundler heads each file's code with its name, in a comment at the left margin. */
function isInPageFile(node: Node, file: File): boolean {
  const heading = file.comments?.findLast(
    ({ start, loc }) => loc?.start.column === 0 && start! < node.start!,
  );
  return /^ page\.[jt]sx?$/.test(heading?.value ?? '');
}
