import packageJson from '../../package.json' with { type: 'json' };
import { ALLOWED_PACKAGES } from '../grading/bundle/packages/allowed.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { pinsFor } from './kata-needs.ts';
import { LAUNCHER, scriptsFor } from './launcher.ts';
import type { lockfile } from './lockfile.ts';

export const TARBALL = 'vendor/react-katas.tgz';

/** An editor offers imports and types from the packages that the workspace itself names. */
const FOR_EDITORS = [...ALLOWED_PACKAGES, '@types/react', '@types/react-dom', 'vite', 'vitest'];

/** The package.json of a workspace or a pack. */
export function workspaceManifest(
  katas: readonly Kata[],
  isPack: boolean,
): Parameters<typeof lockfile>[0] & Record<string, unknown> {
  const pinned = Object.entries(pinsFor(katas, isPack).dependencies).filter(([name]) =>
    FOR_EDITORS.includes(name),
  );
  return {
    name: isPack ? 'react-interview' : 'react-katas-workspace',
    private: true,
    type: 'module',
    engines: packageJson.engines,
    scripts: {
      ...scriptsFor(isPack ? 'kata' : `node ${LAUNCHER}`),
      ...(isPack && { test: 'kata interview test', 'hand-in': 'kata interview hand-in' }),
    },
    // These work without their install scripts. Left unsaid, npm greets a beginner with warnings about them.
    allowScripts: { '@parcel/watcher': false, esbuild: false, msw: false },
    // Otherwise npm refuses to add a package that was written for an older React.
    overrides: packageJson.overrides,
    dependencies: Object.fromEntries(
      [...pinned, [packageJson.name, `file:${TARBALL}`] as const].sort(([a], [b]) =>
        a.localeCompare(b, 'en'),
      ),
    ),
  };
}
