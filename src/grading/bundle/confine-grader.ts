import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { foldersUp, isWithin } from '../../disk/paths.ts';
import { kataCommand } from '../../text/kata-command.ts';
import type { Kata } from '../catalog/catalog.ts';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import { packagePathOf } from './packages/allowed.ts';
import { quoted } from './packages/install-command.ts';
import { awaitsInstall, installedFrom } from './packages/installed.ts';

/** Lets a grader or its preview import from its own workspace, the kit and installed packages. No link leads further. */
export function confineGrader({ paths }: Kata): Plugin {
  const installs = [paths.root, PACKAGE_ROOT].flatMap(foldersUp).map((dir) => path.join(dir, 'node_modules'));
  const allowed = [paths.root, path.join(PACKAGE_ROOT, 'src'), ...installs]
    .filter((dir) => existsSync(dir))
    .map((dir) => realpathSync.native(dir));
  return {
    name: 'confine-grader',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, (args) => {
        const name = packagePathOf(args.path)?.name;
        if (name === undefined || !awaitsInstall(name) || installedFrom(args.resolveDir, name))
          return undefined;
        const text = `This workspace has not installed ${name} yet. Add it: ${kataCommand(`install ${quoted(name)}`)}`;
        return { errors: [{ text }] };
      });
      bundler.onLoad({ filter: /./, namespace: 'file' }, (args) => {
        const file = realpathSync.native(args.path);
        if (allowed.some((dir) => isWithin(dir, file))) return undefined;
        return { errors: [{ text: `${file} is outside the kata's workspace. Move it into graders/.` }] };
      });
    },
  };
}
