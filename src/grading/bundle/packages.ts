/** What a submission may import, each with its subpaths. */
export const ALLOWED_PACKAGES: string[] = [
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

export function isAllowedPackage(specifier: string): boolean {
  const isPlain = specifier.split('/').every((part) => /^[@\w][\w.-]*$/.test(part));
  return isPlain && ALLOWED_PACKAGES.some((name) => specifier === name || specifier.startsWith(`${name}/`));
}
