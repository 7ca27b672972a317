import type { CompilerInput } from '../react-compiler/compiler-job.ts';

export type ToolName = 'sass' | 'tailwind-3' | 'tailwind-4' | 'react-compiler';

/** A style sheet with all that it imports. A tool can read these, and nothing else. */
export interface LinkedSheets {
  entry: string;
  /** Each sheet's text, by its name. */
  texts: [name: string, text: string][];
  /** The sheet that an import means. */
  links: [from: string, specifier: string, to: string][];
}

export interface ToolInput extends LinkedSheets {
  /** The class names that the work's files may hold, by each file's path from the project's root. */
  candidates: [file: string, names: string[]][];
}

export type ToolOutput =
  | { css: string; /** Why the config was not used. */ configProblem?: string }
  | { error: string; file?: string; line?: number; column?: number };

/** One run of Sass, Tailwind or React Compiler, as it is sent to a worker. */
export interface StyleJob {
  tool: ToolName;
  /** The tool's own bundle, in the harness's cache. */
  toolFile: string;
  input: ToolInput | CompilerInput;
  /** The hand-in's Tailwind config and plugins as a script, which sets `settings`. A stranger's code. */
  settings: string;
}

/** Runs a job in a contained worker, or says which limit it hit. */
export type RunStyleTool = (job: StyleJob) => Promise<ToolOutput | { overLimit: string }>;
