import type { Node } from '@babel/types';
import { splice } from '../../../text/splice.ts';
import type { Kata } from '../../catalog/catalog.ts';
import type { CheckSpec } from '../../catalog/manifest.ts';
import { snapshotFileOf } from '../../suite/types.ts';
import { nodesOf } from '../project/syntax.ts';
import { starterFiles } from '../starter.ts';
import type { Files } from '../work.ts';

/** Hears of an edge test that cannot be cut: it shares its code with `twin`, or is not where its check says. */
type OnStuck = (check: CheckSpec, twin: CheckSpec | undefined) => void;

const cuts = new WeakMap<Kata, Files>();

/** Those of a lab's files that `--hold-back` cuts, as students then get them. */
export function cutFiles(kata: Kata): Files {
  const files = cuts.get(kata) ?? cutEdgeTests(starterFiles(kata), kata.checks);
  cuts.set(kata, files);
  return files;
}

/** The files that hold tests or snapshots of edge checks, without those. Every line keeps its number. */
export function cutEdgeTests(files: Files, checks: readonly CheckSpec[], onStuck?: OnStuck): Files {
  const cut = new Map<string, Uint8Array>();
  for (const [file, bytes] of files) {
    const own = checks.filter(({ test }) => test && [test.file, snapshotFileOf(test.file)].includes(file));
    if (!own.some(({ edge }) => edge)) continue;
    const text = Buffer.from(bytes).toString();
    const statements = nodesOf(file, text).filter(({ type }) => type === 'ExpressionStatement');
    const held = file.endsWith('.snap')
      ? heldSnapshots(statements, text, own)
      : heldTests(statements, text, own, onStuck);
    const rest = splice(
      text,
      held.map(({ start, end }) => ({ start: start!, end: end!, text: '' })),
    );
    cut.set(file, Buffer.from(rest));
  }
  return cut;
}

function heldTests(statements: Node[], text: string, checks: CheckSpec[], onStuck?: OnStuck): Node[] {
  const tests = statements.filter(({ start, end }) => /^f?(test|it)\b/.test(text.slice(start!, end!)));
  const statementOf = ({ test }: CheckSpec): Node | undefined =>
    tests.find(({ loc }) => loc!.start.line <= test!.line && test!.line <= loc!.end.line);
  const held = new Set<Node>();
  for (const check of checks.filter(({ edge }) => edge)) {
    const statement = statementOf(check);
    const twin = statement && checks.find((other) => !other.edge && statementOf(other) === statement);
    if (statement && !twin) held.add(statement);
    else onStuck?.(check, twin);
  }
  return [...held];
}

function heldSnapshots(statements: Node[], text: string, checks: CheckSpec[]): Node[] {
  const plain = (name: string): string => name.replaceAll(' > ', ' ').replaceAll('\\', '');
  const isOf = (key: string, { test }: CheckSpec): boolean =>
    key.startsWith(plain(test!.name)) && /^(:? .*)? \d+$/.test(key.slice(plain(test!.name).length));
  return statements.filter(({ start, end }) => {
    const key = plain(/^exports\[`(.*?)`\]/.exec(text.slice(start!, end!))?.[1] ?? '');
    const [owner] = checks
      .filter((check) => isOf(key, check))
      .sort((a, b) => b.test!.name.length - a.test!.name.length);
    return owner?.edge;
  });
}
