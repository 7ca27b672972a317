import { existsSync } from 'node:fs';
import path from 'node:path';
import { SHARED_PACKAGES } from '../../grading/bundle/packages/allowed.ts';
import { type Installed, installedFrom } from '../../grading/bundle/packages/installed.ts';
import type { Stack } from '../../grading/bundle/stack/stack.ts';
import { PACKAGE_ROOT } from '../../grading/catalog/roots.ts';

/** The shared packages that a frame takes from elsewhere than ours, by name. */
export type FramePackages = Partial<Record<string, Installed>>;

export const FRAME_FOLDER = path.join(PACKAGE_ROOT, 'src', 'student', 'preview', 'frame');

export function packagesOfStack({ root, names }: Stack): FramePackages {
  if (root === undefined) return {};
  // The frame supplies a router by the name that has had one in most versions.
  const wanted = SHARED_PACKAGES.filter((name) => names.includes(name) || name.startsWith('react-router'));
  const found: FramePackages = Object.fromEntries(
    wanted
      .filter((name) => existsSync(path.join(root, 'node_modules', name)))
      .map((name) => [name, installedFrom(root, name)]),
  );
  return { ...(found['react-router'] && { 'react-router-dom': found['react-router'] }), ...found };
}

/** A file of ours for each part of React that this version lacks. */
export function lackedParts({ react }: FramePackages): Record<string, string> {
  if (!react) return {};
  const isLacked = {
    'react/compiler-runtime': react.major < 19,
    'react-dom/client': react.major < 18,
    'react/jsx-runtime': !existsSync(path.join(react.dir, 'jsx-runtime.js')),
  };
  return Object.fromEntries(
    Object.entries(isLacked)
      .filter(([, lacks]) => lacks)
      .map(([part]) => [part, path.join(FRAME_FOLDER, 'older-react', `${path.posix.basename(part)}.ts`)]),
  );
}
