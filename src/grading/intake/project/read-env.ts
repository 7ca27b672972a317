import { createRequire } from 'node:module';
import type { Files } from '../work.ts';
import { textAt } from './paths.ts';
import type { Project } from './project.ts';

/** What a development server reads, each file winning over those before it. */
const DEVELOPMENT = ['.env', '.env.local', '.env.development', '.env.development.local'];
const REFERENCE = /\\\$|\$\{(\w+)(?::?-([^{}]*))?\}|\$(\w+)/g;
const LONGEST = { file: 64_000, value: 8_000 };

/** The values that reach the page. */
export function readEnv(files: Files, folder: string, vitePrefixes: string[]): Project['env'] {
  const values = envValues(
    files,
    DEVELOPMENT.map((name) => folder + name),
  );
  const startingWith = (prefixes: string[]): Record<string, string> =>
    Object.fromEntries([...values].filter(([name]) => prefixes.some((prefix) => name.startsWith(prefix))));
  return { vite: startingWith(vitePrefixes), cra: startingWith(['REACT_APP_']) };
}

/** What these files set, the last winning. `$NAME` is filled from them alone, never from this machine. */
export function envValues(files: Files, names: string[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const file of names.filter((path) => files.has(path))) {
    const { parse }: typeof import('dotenv') = createRequire(import.meta.url)('dotenv');
    for (const pair of Object.entries(parse(textAt(files, file).slice(0, LONGEST.file)))) values.set(...pair);
  }
  // dotenv-expand never returns from `A=\$A` and `B=x$A`, and lets values that double fill the memory.
  for (const [name, value] of values) {
    let room = LONGEST.value;
    const filled = value.replace(REFERENCE, (whole, braced?: string, fallback?: string, bare?: string) => {
      const text = whole === '\\$' ? '$' : values.get(braced ?? bare!) || (fallback ?? '');
      return (room -= text.length) > 0 ? text : '';
    });
    values.set(name, filled);
  }
  return values;
}
