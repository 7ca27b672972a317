import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import { splice } from '../../grading/bundle/modules/splice.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { nodesOf } from '../../grading/intake/project/syntax.ts';
import { snapshotFileOf } from '../../grading/suite/types.ts';
import { UsageError } from '../../text/usage-error.ts';
import { copyOf, type FileSet } from '../file-set.ts';

/** The files of a kata that runs Jest or Vitest files, without the tests and snapshots of its edge checks. */
export function basicTestFiles({ id, paths, checks }: Kata): FileSet {
  const versions = path.join(paths.grader, 'versions');
  const starter = copyOf(paths.starter, 'starter').map(([name, content]): FileSet[number] => {
    const file = name.slice('starter/'.length);
    const own = checks.filter(({ test }) => test && [test.file, snapshotFileOf(test.file)].includes(file));
    if (!own.some(({ edge }) => edge)) return [name, content];
    const text = decodeText(Buffer.from(content));
    const statements = nodesOf(file, text).filter(({ type }) => type === 'ExpressionStatement');
    const cut = file.endsWith('.snap')
      ? heldSnapshots(statements, text, own)
      : heldTests(statements, text, own, id);
    return [
      name,
      splice(
        text,
        cut.map(({ start, end }) => ({ start: start!, end: end!, text: '' })),
      ),
    ];
  });
  return [...starter, ...(existsSync(versions) ? copyOf(versions, 'versions') : [])];
}

function heldTests(statements: Node[], text: string, checks: CheckSpec[], id: string): Node[] {
  const tests = statements.filter(({ start, end }) => /^f?(test|it)\b/.test(text.slice(start!, end!)));
  const statementOf = ({ test }: CheckSpec): Node | undefined =>
    tests.find(({ loc }) => loc!.start.line <= test!.line && test!.line <= loc!.end.line);
  return checks
    .filter(({ edge }) => edge)
    .map((check) => {
      const statement = statementOf(check);
      const twin = checks.find((other) => !other.edge && statementOf(other) === statement);
      if (statement && !twin) return statement;
      const why = statement
        ? `it shares its code with "${twin!.title}". Hold back both or neither in graders/${id}/kata.json`
        : `there is no test at line ${check.test!.line} of ${check.test!.file}. Import the lab again`;
      throw new UsageError(`"${check.title}" cannot be held back: ${why}.`);
    });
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
