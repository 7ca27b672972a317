import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { decodeText } from './decode-text.ts';

/** The parser is loaded on demand, since a workspace installs it only for the commands that need it. */
export function readYaml(file: string): unknown {
  const { parse }: typeof import('yaml') = createRequire(import.meta.url)('yaml');
  return parse(decodeText(readFileSync(file)));
}
