import type { Node } from '@babel/types';
import { keyOf } from '../../grading/intake/project/syntax.ts';
import { commentsIn, splicesFor } from '../../grading/intake/cutting/cut-script.ts';
import { leftBehind } from '../../grading/intake/cutting/left-behind.ts';
import { isWithin, Script } from '../../grading/intake/cutting/script.ts';
import { splice } from '../../text/splice.ts';
import { GRADER } from '../../grading/bundle/bundle-grader.ts';

/**
 * Removes what `code` no longer uses now that it was cut down from `whole`. A bundler alone would keep the
 * page object's methods, and data made by a call, and both tell what an edge check does.
 * A method named in `inherited` stays, since a base class outside `code` may call it.
 */
export function dropUnused(code: string, whole: string, inherited: readonly string[] = []): string {
  // A method that no grader code ever read is there for someone else: the kit, or the student's code.
  const onceRead = new Set(membersRead(new Script(GRADER, whole)).map(([name]) => name));
  for (const name of inherited) onceRead.delete(name);
  for (let rest = code; ;) {
    const script = new Script(GRADER, rest);
    const reads = membersRead(script);
    const dead = pageMethods(script).flatMap(([name, method]) => {
      const isRead = reads.some(([read, node]) => read === name && !isWithin(node, method));
      return onceRead.has(name) && !isRead ? [method] : [];
    });
    const left = leftBehind({ scripts: [script], held: new Map([[script, dead]]), cutsSetup: true });
    const next = splice(rest, splicesFor(script, left.get(script)!));
    if (next === rest) return rest;
    rest = next;
  }
}

/** Each name that may be read as a member of some object. */
function membersRead(script: Script): [name: string, node: Node][] {
  return script.nodes.flatMap((node): [string, Node][] => {
    // A string may name a member: page['add'], or a list of such names.
    if (node.type === 'StringLiteral') return [[node.value, node]];
    if (node.type === 'ObjectPattern') return node.properties.map((one) => [keyOf(one) ?? '', one]);
    const isNamed = 'property' in node && !('computed' in node && node.computed);
    return isNamed ? [[script.textOf(node.property), node]] : [];
  });
}

/** Only a class's methods: a plain object may be props, which the student's code reads. */
function pageMethods(script: Script): [name: string, method: Node][] {
  // The bundler heads each file's code with its name, in a comment at the left margin.
  const headings = commentsIn(script).filter(({ loc }) => loc!.start.column === 0);
  return script.nodes.flatMap((node): [string, Node][] => {
    if (node.type !== 'ClassMethod' && node.type !== 'ClassPrivateMethod') return [];
    const heading = headings.findLast(({ start }) => start! < node.start!);
    const isPlain = node.kind !== 'constructor' && !node.computed;
    return isPlain && /^ page\.[jt]sx?$/.test(heading?.value ?? '') ? [[script.textOf(node.key), node]] : [];
  });
}
