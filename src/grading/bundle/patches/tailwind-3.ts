import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ownPackage } from '../packages/installed.ts';
import type { Patch } from './patch.ts';

export const TAILWIND_3: Patch[] = [
  {
    file: 'tailwindcss-3/lib/corePlugins.js',
    reason: 'Tailwind reads its base styles from a file, and has no files where it runs.',
    find: /_fs\.default\.readFileSync\(.*?"utf8"\)/g,
    count: 1,
    replace: () =>
      JSON.stringify(
        readFileSync(path.join(ownPackage('tailwindcss-3')!.dir, 'lib/css/preflight.css'), 'utf8'),
      ),
  },
];
