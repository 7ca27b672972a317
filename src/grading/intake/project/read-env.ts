import { createRequire } from 'node:module';
import type { Files } from '../work.ts';
import { textAt } from './paths.ts';
import type { Project } from './project.ts';

/** What a development server reads, each file winning over those before it. */
const ENV_FILES = ['.env', '.env.local', '.env.development', '.env.development.local'];
const REFERENCE = /\\\$|\$\{(\w+)(?::?-([^{}]*))?\}|\$(\w+)/g;
const LONGEST = { file: 64_000, value: 8_000 };

/** The values that reach the page. `$NAME` is filled from the files alone, never from this machine. */
export function readEnv(files: Files, folder: string, vitePrefixes: string[]): Project['env'] {
  const values = new Map<string, string>();
  for (const file of ENV_FILES.map((name) => folder + name).filter((path) => files.has(path))) {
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
  const startingWith = (prefixes: string[]): Record<string, string> =>
    Object.fromEntries([...values].filter(([name]) => prefixes.some((prefix) => name.startsWith(prefix))));
  return { vite: startingWith(vitePrefixes), cra: startingWith(['REACT_APP_']) };
}
