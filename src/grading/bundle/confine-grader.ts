import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { foldersUp, isWithin } from '../../disk/paths.ts';
import type { Kata } from '../catalog/catalog.ts';
import { PACKAGE_ROOT } from '../catalog/roots.ts';

/** Lets a grader or its preview import from its own workspace, the kit and installed packages. No link leads further. */
export function confineGrader({ paths }: Kata): Plugin {
  const installs = [paths.root, PACKAGE_ROOT].flatMap(foldersUp).map((dir) => path.join(dir, 'node_modules'));
  const allowed = [paths.root, path.join(PACKAGE_ROOT, 'src'), ...installs]
    .filter((dir) => existsSync(dir))
    .map((dir) => realpathSync.native(dir));
  return {
    name: 'confine-grader',
    setup: (bundler) =>
      bundler.onLoad({ filter: /./, namespace: 'file' }, (args) => {
        const file = realpathSync.native(args.path);
        if (allowed.some((dir) => isWithin(dir, file))) return undefined;
        return { errors: [{ text: `${file} is outside the kata's workspace. Move it into graders/.` }] };
      }),
  };
}
