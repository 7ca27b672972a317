import path from 'node:path';

const ENDINGS = ['', '.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.cjs', '.json'];

/** The file that an import means, as Vite would find it on a disk that ignores letter case. */
export function resolveFile(names: readonly string[], target: string): string | undefined {
  const wanted = target.normalize();
  const candidates = [
    ...ENDINGS.map((ending) => wanted + ending),
    // TypeScript lets `./list.js` stand for list.ts or list.tsx.
    ...['.ts', '.tsx'].map((ending) => wanted.replace(/\.jsx?$/, ending)),
    ...ENDINGS.slice(1).map((ending) => path.posix.join(wanted, `index${ending}`)),
  ];
  const exact = candidates.find((candidate) => names.includes(candidate));
  if (exact !== undefined) return exact;
  return candidates
    .map((candidate) => names.find((name) => name.toLowerCase() === candidate.toLowerCase()))
    .find((name) => name !== undefined);
}
