import type { CompilerMode } from '../../intake/project/project.ts';

/** What React Compiler is handed. It can read nothing else. */
export interface CompilerInput {
  mode: CompilerMode;
  scripts: [file: string, text: string][];
}

/** Each script that it changed, with its source map as JSON; or why it could not read one. */
export type CompilerOutput = ({ file: string } & ({ code: string; map: string } | { error: string }))[];
