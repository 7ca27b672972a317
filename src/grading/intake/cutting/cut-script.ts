import type { Comment, Node } from '@babel/types';
import type { Splice } from '../../../text/splice.ts';
import type { LeftBehind } from './left-behind.ts';
import { isWithin, type Script } from './script.ts';

/** The splices that take these nodes out, with their commas, and with any statement that is left empty. */
export function splicesFor(script: Script, { nodes, stillRun }: LeftBehind): Splice[] {
  const gone = new Set(nodes);
  for (const node of gone) {
    const parent = script.parentOf(node)!;
    if (itemsOf(parent, script)?.every((item) => gone.has(item))) gone.add(parent);
  }
  const outermost = [...gone].filter(
    (node) =>
      !script
        .upFrom(node)
        .slice(1)
        .some((one) => gone.has(one)),
  );
  return outermost.map((node): Splice => {
    const [start, end] = [node.start!, node.end!];
    if (node.type === 'ImportDeclaration' && stillRun.includes(node))
      return { start, end, text: `import ${script.textOf(node.source)};` };
    // These lists cannot end in a comma.
    const isBare = node.type === 'VariableDeclarator' || node.type === 'ImportNamespaceSpecifier';
    const items = isBare ? itemsOf(script.parentOf(node)!, script)! : [];
    const last = items.findLast((item) => !gone.has(item));
    if (last && last.end! < start) return { start: last.end!, end: items.at(-1)!.end!, text: '' };
    const comma = /^(\s|\/\*[^]*?\*\/|\/\/.*\n)*,/.exec(script.text.slice(end));
    return { start, end: end + (comma?.[0].length ?? 0), text: '' };
  });
}

/** The children without which a node has no point. */
function itemsOf(node: Node, script: Script): Node[] | undefined {
  if (node.type === 'VariableDeclaration') return node.declarations;
  if ('declaration' in node && node.declaration) return [node.declaration];
  if ('specifiers' in node) return node.specifiers ?? undefined;
  const statement = script.statementsAround(node)[0];
  if (node.type === 'BlockStatement' && statement && /^before(Each|All)\b/.test(script.textOf(statement)))
    return node.body;
  if (!statement || !/^before(Each|All)\b/.test(script.textOf(statement))) return undefined;
  if ('params' in node && 'body' in node) return [node.body as Node];
  if (node.type === 'CallExpression') return node.arguments.slice(0, 1);
  return node.type === 'ExpressionStatement' ? [node.expression] : undefined;
}

export function commentsIn({ nodes }: Script): Comment[] {
  const all = nodes.flatMap((node) =>
    [node.leadingComments, node.innerComments, node.trailingComments].flat(),
  );
  return [...new Set(all.filter((one) => one !== undefined && one !== null))].sort(
    (a, b) => a.start! - b.start!,
  );
}

const PRAGMA = /^[\s*]*(@(jest|vitest)-environment\s+\S+|@jsx\w*\s+\S+|\/ <reference .*)[\s*]*$/;

/** The comments around `cuts`, but for those that clearly belong to the code before or after. */
export function commentsBeside(script: Script, cuts: readonly Splice[]): Comment[] {
  const comments = commentsIn(script).filter((one) => !cuts.some((cut) => isWithin(one, cut)));
  // With the comments blanked, what lies between one and a cut is only space.
  let bare = script.text;
  for (const { start, end } of comments)
    bare = bare.slice(0, start) + bare.slice(start, end).replace(/[^\n]/g, ' ') + bare.slice(end);
  return comments.filter(({ start, end, value }) => {
    const [from, to] = [
      bare.slice(0, start).trimEnd().length,
      bare.length - bare.slice(end).trimStart().length,
    ];
    const [above, below] = [script.text.slice(from, start), script.text.slice(end, to)];
    const isAfterCut = cuts.some((cut) => cut.end === from);
    if (PRAGMA.test(value)) return false;
    if (from > 0 && !above.includes('\n'))
      return isAfterCut || cuts.some((cut) => cut.start === to && !below.includes('\n'));
    if (cuts.some((cut) => cut.start === to)) return true;
    const headsNext = /\n\s*\n/.test(above) && !/\n\s*\n/.test(below) && /[\w'"]/.test(bare[to] ?? '');
    return isAfterCut && !headsNext;
  });
}
