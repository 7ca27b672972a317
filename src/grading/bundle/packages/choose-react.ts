import { createRequire } from 'node:module';
import type { ProgramSource } from '../../browser/program/compile-program.ts';
import type { Project } from '../../intake/project/project.ts';
import { wantedPackage } from './install-command.ts';
import { type Installed, ownPackage, type Packages } from './installed.ts';

/** The owner's copies of React 18, by name. */
export type React18 = Record<'react' | 'react-dom', Installed>;

/** What the owner installs to have it, as npm takes each. */
export const REACT_18_PACKAGES = ['react', 'react-dom'].map((name) => wantedPackage(name, 18, true));

interface ReactChoice {
  react: ProgramSource['react'];
  copies?: React18;
  notes: string[];
}

export function pinsOlderReact(pins: Project['pins']): boolean {
  return (pins.get('react') ?? 19) < 19;
}

/** The React for a project. One that pins 16 or 17 gets 18 too, which still has all that they have. */
export function chooseReact({ pins }: Project, packages: Packages): ReactChoice {
  const pinned = pins.get('react') ?? 19;
  const notes = pinned === 19 ? [] : [`The project pins react ${pinned}, but the grader runs react 19.`];
  if (!pinsOlderReact(pins)) return { react: '19', notes };
  const [react, dom] = [packages.findOwn('react', 18), packages.findOwn('react-dom', 18)];
  if (!react || !dom) return { react: '19-for-older', notes };
  return {
    react: '18',
    copies: { react, 'react-dom': dom },
    notes: [`The project pins react ${pinned}, so it ran on react ${react.version}.`],
  };
}

/** Whether a package says that it works with no React as new as ours. */
export function isForOlderReact({ manifest }: Installed): boolean {
  const range: unknown = Object(manifest['peerDependencies']).react;
  if (typeof range !== 'string') return false;
  const { gtr, validRange }: typeof import('semver') = createRequire(import.meta.url)('semver');
  return validRange(range) !== null && gtr(ownPackage('react')!.version, range);
}
