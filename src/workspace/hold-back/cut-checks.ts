import type { CallExpression } from '@babel/types';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { UsageError } from '../../text/usage-error.ts';
import { parseScript, type Span, without } from './syntax.ts';

const STRICT_MODE = 'strict-mode';

/** A grader's code with only the checks in `keep`. It refuses where an edge check would stay behind. */
export function cutChecks(code: string, kata: Kata, keep: ReadonlySet<string>): string {
  const cuts: Span[] = [];
  const found = new Set<string>();
  for (const statement of parseScript(code).program.body) {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'CallExpression') continue;
    const call = statement.expression;
    const id = checkId(call);
    if (id === undefined) continue;
    found.add(id);
    if (!keep.has(id)) cuts.push(statement);
    else if (id === STRICT_MODE) cuts.push(...cutRepeats(call, kata, keep));
  }
  const hidden = kata.checks.find(({ id }) => !keep.has(id) && !found.has(id));
  if (hidden) {
    throw new UsageError(
      `The edge check "${hidden.id}" cannot be cut out of graders/${kata.id}/grader.test.tsx, so nothing was made. ` +
        `Write it as a top-level statement with its id in quotes: check('${hidden.id}', ...).`,
    );
  }
  return without(code, cuts);
}

function checkId({ callee, arguments: [first] }: CallExpression): string | undefined {
  // The bundler numbers a name that two files import.
  const name = callee.type === 'Identifier' ? callee.name.replace(/\d+$/, '') : '';
  if (name === 'checkStrictMode') return STRICT_MODE;
  if (name === 'explore') return name;
  return name === 'check' && first?.type === 'StringLiteral' ? first.value : undefined;
}

/** StrictMode's check repeats other checks. It cannot repeat one that is gone, and with none it could not fail. */
function cutRepeats(call: CallExpression, kata: Kata, keep: ReadonlySet<string>): Span[] {
  const gone = call.arguments.filter((node) => node.type === 'StringLiteral' && !keep.has(node.value));
  if (gone.length < call.arguments.length) return gone;
  throw new UsageError(
    `"${STRICT_MODE}" repeats only edge checks, so mark it "edge" too in graders/${kata.id}/kata.json.`,
  );
}
