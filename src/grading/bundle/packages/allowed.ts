/**
 * Bundled once per install, and at our version, but for React 18: the checks supply these packages' providers, or
 * watch them run.
 */
export const SHARED_PACKAGES: string[] = [
  'react',
  'react-dom',
  'react-router',
  'react-router-dom',
  'zustand',
  'react-hook-form',
  '@hookform/resolvers',
  'zod',
  '@tanstack/react-query',
  '@tanstack/react-virtual',
  'axios',
  'clsx',
];

/** Bundled with the work that imports them, so that only the parts in use are loaded. */
const EXTRA_PACKAGES = [
  '@base-ui/react',
  'radix-ui',
  '@radix-ui/react-icons',
  'class-variance-authority',
  'cn',
  'tailwind-merge',
  'lucide-react',
  'sonner',
  'next-themes',
  'tailwindcss',
  'tailwindcss-animate',
  'tw-animate-css',
  'react-icons',
  '@reduxjs/toolkit',
  'react-redux',
  'redux',
  'immer',
  'uuid',
  'nanoid',
  'classnames',
  'prop-types',
];

/** What work may import out of the box, each with its subpaths. */
export const ALLOWED_PACKAGES: string[] = [...SHARED_PACKAGES, ...EXTRA_PACKAGES];

export interface PackagePath {
  name: string;
  /** '' or what follows the name, from its slash. */
  subpath: string;
}

/** Nothing for what npm would not take as a name, or a subpath that could climb out of its package. */
export function packagePathOf(specifier: string): PackagePath | undefined {
  const [, name, subpath = ''] =
    /^((?:@[a-z\d][\w.-]{0,99}\/)?[a-z\d][\w.-]{0,99})((?:\/[@\w][\w.@+-]*)*)\/?$/i.exec(specifier) ?? [];
  return name === undefined ? undefined : { name, subpath };
}

export function isSharedPackage(specifier: string): boolean {
  return SHARED_PACKAGES.includes(packagePathOf(specifier)?.name ?? '');
}
