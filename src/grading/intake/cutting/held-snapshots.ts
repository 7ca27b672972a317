import type { Node } from '@babel/types';
import type { CheckSpec } from '../../catalog/manifest.ts';
import { snapshotFileOf } from '../../test-runner/file-names.ts';
import type { Script } from './script.ts';

/** The entries of a snapshot file that no basic check reads. One that has no test may be a renamed edge test's. */
export function heldSnapshots(script: Script, checks: readonly CheckSpec[]): Node[] {
  const plain = (text: string): string => text.replaceAll('\\', '').replace(/\r?\n|\r/g, '');
  const own = checks
    .filter(({ test }) => snapshotFileOf(test!.file) === script.file)
    .sort((a, b) => b.test!.name.length - a.test!.name.length);
  // Vitest joins titles as a check's name does, and Jest with a space. A hint and a count follow.
  const isOf = (key: string, name: string): boolean =>
    [name, name.replaceAll(' > ', ' ')].some(
      (start) => key.startsWith(start) && /^((: | > ).*)? \d+$/.test(key.slice(start.length)),
    );
  return script.body.filter((node) => {
    const key = plain(/^exports\[`([^]*?)`\] =/.exec(script.textOf(node))?.[1] ?? '');
    return own.find(({ test }) => isOf(key, plain(test!.name)))?.edge ?? true;
  });
}
