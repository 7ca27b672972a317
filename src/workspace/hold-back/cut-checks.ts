import type { CallExpression, Node } from '@babel/types';
import { GRADER } from '../../grading/bundle/bundle-grader.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { keyOf } from '../../grading/intake/project/syntax.ts';
import { splicesFor } from '../../grading/intake/cutting/cut-script.ts';
import type { Piece } from '../../grading/intake/cutting/held-back.ts';
import { leftBehind } from '../../grading/intake/cutting/left-behind.ts';
import { isWithin, Script } from '../../grading/intake/cutting/script.ts';
import { splice } from '../../text/splice.ts';
import { UsageError } from '../../text/usage-error.ts';

const STRICT_MODE = 'strict-mode';

/** A grader's code with only the checks in `keep`, and the checks that went. It refuses where one would stay behind. */
export function cutChecks(
  code: string,
  kata: Kata,
  keep: ReadonlySet<string>,
): { basic: string; pieces: Piece[] } {
  const script = new Script(GRADER, code);
  const held: Node[] = [];
  const repeats: Node[] = [];
  const found = new Set<string>();
  for (const statement of script.body) {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'CallExpression') continue;
    const call = statement.expression;
    const id = checkId(call);
    if (id === undefined) continue;
    found.add(id);
    if (!keep.has(id)) held.push(statement);
    else if (id === STRICT_MODE) repeats.push(...cutRepeats(call, kata, keep));
  }
  const hidden = kata.checks.find(({ id, bug }) => !bug && !keep.has(id) && !found.has(id));
  if (hidden) {
    throw new UsageError(
      `The edge check "${hidden.id}" cannot be cut out of graders/${kata.id}/grader.test.tsx, so nothing was made. ` +
        `Write it as a top-level statement with its id in quotes: check('${hidden.id}', ...).`,
    );
  }
  if (!keep.has('explore')) held.push(...unusedMoves(script, held, kata));
  const left = leftBehind({ scripts: [script], held: new Map([[script, held]]) }).get(script)!;
  return {
    basic: splice(code, splicesFor(script, { ...left, nodes: [...left.nodes, ...repeats] })),
    pieces: left.nodes
      .filter(({ type }) => !type.startsWith('Import'))
      .map((node) => ({
        file: GRADER,
        text: script.textOf(node),
        node,
        isTest:
          node.type === 'ExpressionStatement' && held.includes(node) && script.textOf(node).includes('=>'),
      })),
  };
}

/** With no walk left, a model needs only the moves that a basic check follows by name, and no story. */
function unusedMoves(script: Script, held: readonly Node[], { id }: Kata): Node[] {
  const names = namesOfFollow(script);
  const follows = script.nodes.filter(
    (node) =>
      node.type === 'CallExpression' &&
      names.includes(script.textOf(node.callee)) &&
      !held.some((one) => isWithin(node, one)),
  ) as CallExpression[];
  const named = follows.flatMap((call) => call.arguments.slice(1));
  if (follows.length === 0) return [];
  if (!named.every((name) => name.type === 'StringLiteral')) {
    throw new UsageError(
      `The moves that only edge checks make cannot be cut out of graders/${id}/, so nothing was made. ` +
        "In each basic check, name the moves in quotes: follow(model, 'add', 'remove').",
    );
  }
  return script.nodes.flatMap((node): Node[] => {
    const fields = node.type === 'ObjectExpression' ? node.properties : [];
    const moves = fields.find((one) => keyOf(one) === 'moves');
    if (moves?.type !== 'ObjectProperty' || moves.value.type !== 'ObjectExpression') return [];
    if (!fields.some((one) => keyOf(one) === 'start')) return [];
    const isNamed = (name: string | undefined): boolean =>
      name === undefined || named.some(({ value }) => value === name);
    return [
      ...fields.filter((one) => keyOf(one) === 'stories'),
      ...moves.value.properties.filter((one) => !isNamed(keyOf(one))),
    ];
  });
}

/** How this script calls the kit's `follow`. A function of its own may have that name too. */
function namesOfFollow({ body }: Script): string[] {
  return body
    .flatMap((one) =>
      one.type === 'ImportDeclaration' && one.source.value === 'react-katas/kit' ? one.specifiers : [],
    )
    .flatMap((one) => {
      if (one.type !== 'ImportSpecifier') return `${one.local.name}.follow`;
      return one.imported.type === 'Identifier' && one.imported.name === 'follow' ? one.local.name : [];
    });
}

function checkId({ callee, arguments: [first] }: CallExpression): string | undefined {
  // The bundler numbers a name that two files import.
  const name = callee.type === 'Identifier' ? callee.name.replace(/\d+$/, '') : '';
  if (name === 'checkStrictMode') return STRICT_MODE;
  if (name === 'explore') return name;
  return name === 'check' && first?.type === 'StringLiteral' ? first.value : undefined;
}

/** StrictMode's check repeats other checks. It cannot repeat one that is gone, and with none it could not fail. */
function cutRepeats(call: CallExpression, kata: Kata, keep: ReadonlySet<string>): Node[] {
  const gone = call.arguments.filter((node) => node.type === 'StringLiteral' && !keep.has(node.value));
  if (gone.length < call.arguments.length) return gone;
  throw new UsageError(
    `"${STRICT_MODE}" repeats only edge checks, so mark it "edge" too in graders/${kata.id}/kata.json.`,
  );
}
