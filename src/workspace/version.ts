import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import path from 'node:path';
import packageJson from '../../package.json' with { type: 'json' };
import { digestOf } from '../disk/ledger.ts';
import { findWorkspace, PACKAGE_ROOT } from '../grading/catalog/roots.ts';
import { ownWorkspace } from '../grading/catalog/trust.ts';
import { copyOf, type FileSet } from './file-set.ts';

/** One digest for a set of files, whatever their order and line ends. */
export function digestOfFiles(files: FileSet): string {
  const lines = [...new Map(files)].map(([name, content]) => `${name.normalize()} ${digestOf(content)}`);
  return createHash('sha256').update(lines.sort().join('\n')).digest('hex');
}

/** `1.0.0+3fa9c2d1`: the release, and a code for the graders and the harness among a package's `files`. */
export function versionOf(release: string, files: FileSet): string {
  return `${release}+${digestOfFiles(files.filter(([name]) => /^(graders|src)\//.test(name))).slice(0, 8)}`;
}

/** What `kata --version` prints. Private graders count. */
export function ownVersion(): string {
  const graders = [...new Set([PACKAGE_ROOT, ownWorkspace(findWorkspace())])]
    .map((root) => path.join(root, 'graders'))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => copyOf(folder, 'graders'));
  return versionOf(packageJson.version, [...copyOf(path.join(PACKAGE_ROOT, 'src'), 'src'), ...graders]);
}
