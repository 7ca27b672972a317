import type { Node } from '@babel/types';
import type { CheckSpec, Manifest } from '../../catalog/manifest.ts';
import { namesIn } from '../project/syntax.ts';
import { isWithin, type Script } from './script.ts';
import { callOf, placeOf, testCalls } from './test-calls.ts';

/** An edge test that cannot be cut: it shares its code with `twin`, or is not where its check says. */
export interface Stuck {
  check: CheckSpec;
  twin: CheckSpec | undefined;
}

interface HeldStatements {
  /** The calls that define the held tests. */
  tests: Node[];
  /** Those, or the groups and loops around them that hold no basic check. */
  statements: Node[];
  /** The file has no basic check. */
  isWhole: boolean;
  stuck: Stuck[];
}

/** What must go from a test file, with its edge checks and the other tests that are held back. */
export function heldStatements(
  script: Script,
  { checks, lab }: Pick<Manifest, 'checks' | 'lab'>,
): HeldStatements {
  const calls = testCalls(script);
  const places = new Map(
    checks
      .filter(({ test }) => test!.file === script.file && !test!.isWritten)
      .map((check) => [check, placeOf(script, calls, check.test!)]),
  );
  const basic = [...places.keys()].filter(({ edge }) => !edge);
  const twinAt = (node: Node): CheckSpec | undefined => basic.find((check) => places.get(check) === node);
  const tests = new Set<Node>();
  const stuck: Stuck[] = [];
  for (const [check, node] of places) {
    if (!check.edge) continue;
    if (node && !twinAt(node)) tests.add(node);
    else stuck.push({ check, twin: node && twinAt(node) });
  }
  for (const test of lab?.held?.filter(({ file }) => file === script.file) ?? []) {
    const node = callOf(calls, test)?.node;
    if (node && !twinAt(node)) tests.add(node);
  }
  // Where a basic check's test is not found, any other may be it.
  const isSure = basic.every((check) => places.get(check));
  const open = withCallers(
    script,
    [
      ...basic.flatMap((check) => places.get(check) ?? []),
      ...(isSure ? [] : calls.map(({ node }) => node)),
    ].filter((node) => !tests.has(node)),
  );
  const largest = (node: Node): Node | undefined =>
    script.statementsAround(node).findLast((one) => !open.some((other) => isWithin(other, one)));
  const statements = new Set<Node>();
  const queue = [...tests];
  for (const node of queue) {
    const statement = largest(node);
    if (!statement || statements.has(statement)) continue;
    statements.add(statement);
    queue.push(...callersOf(script, statement));
  }
  return {
    tests: [...tests],
    statements: [...statements],
    isWhole: basic.length === 0 && !lab?.written?.includes(script.file) && tests.size + stuck.length > 0,
    stuck,
  };
}

/** A test may be written in a function, and then is defined wherever that is called. */
function withCallers(script: Script, nodes: readonly Node[]): Node[] {
  const found = new Set(nodes);
  for (const node of found)
    for (const statement of script.statementsAround(node))
      for (const caller of callersOf(script, statement)) found.add(caller);
  return [...found];
}

function callersOf(script: Script, statement: Node): Node[] {
  const names =
    statement.type === 'VariableDeclaration' ? statement.declarations.flatMap(namesIn) : namesIn(statement);
  if (names.length === 0) return [];
  const scope = script.parentOf(statement)!;
  return script.nodes.filter(
    (node) =>
      node.type === 'Identifier' &&
      names.includes(node.name) &&
      isWithin(node, scope) &&
      !isWithin(node, statement),
  );
}
