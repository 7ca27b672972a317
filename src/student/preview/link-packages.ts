import { mkdir, symlink } from 'node:fs/promises';
import path from 'node:path';
import { SHARED_PACKAGES } from '../../grading/bundle/packages/allowed.ts';
import { ownPackage } from '../../grading/bundle/packages/installed.ts';
import type { FramePackages } from './frame-packages.ts';

/** Vite looks for packages from one folder. This gives that folder each of the frame's, wherever it is installed. */
export async function linkPackages(folder: string, packages: FramePackages): Promise<void> {
  for (const name of [...SHARED_PACKAGES, 'msw', '@mswjs/interceptors']) {
    const installed = packages[name] ?? ownPackage(name);
    if (!installed) continue;
    const link = path.join(folder, 'node_modules', name);
    await mkdir(path.dirname(link), { recursive: true });
    // Windows lets anyone make a junction.
    await symlink(installed.dir, link, 'junction');
  }
}
