import { type Context, runInContext } from 'node:vm';
import type { StyleJob, ToolOutput } from '../../bundle/styles/style-job.ts';
import { contextWith } from './tool-context.ts';

/** Sass writes on the prototypes that it meets, and Node's own are frozen. */
const FOR_SASS = `
  globalThis.URL = class URL extends globalThis.URL {};
  globalThis.location = { href: 'sheet:/' };
`;
const FOR_TAILWIND = `
  globalThis.process = { env: {}, argv: [], platform: 'linux', cwd: () => '.' };
  globalThis.structuredClone = (value) => JSON.parse(JSON.stringify(value));
`;
const RUN = `Promise.resolve(tool.run(JSON.parse(input))).then((result) => { output = JSON.stringify(result); });`;

let sass: Context | undefined;

/**
 * Runs Sass or Tailwind in a context that holds nothing of Node, with text going in and text coming out. A
 * Tailwind config is a stranger's code, so each run of Tailwind gets a new context. Sass runs no such code.
 */
export function runStyleTool({ tool, toolFile, input, settings }: StyleJob): ToolOutput {
  const context =
    tool === 'sass'
      ? (sass ??= contextWith(toolFile, { URL }, FOR_SASS))
      : contextWith(toolFile, {}, FOR_TAILWIND);
  Object.assign(context, { input: JSON.stringify(input), output: undefined });
  try {
    runInContext(`${settings};\n${RUN}`, context, { displayErrors: false });
    return checked(Object.getOwnPropertyDescriptor(context, 'output')?.value);
  } catch {
    return { error: 'Its config or a plugin stopped it' };
  }
}

/** A config could have written anything here. */
function checked(output: unknown): ToolOutput {
  const { css, configProblem, error, file, line, column } = JSON.parse(
    typeof output === 'string' ? output : '',
  ) as Record<string, unknown>;
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value.slice(0, 400) : undefined;
  const count = (value: unknown): number | undefined =>
    Number.isSafeInteger(value) && Number(value) > 0 ? Number(value) : undefined;
  if (typeof css === 'string') return { css, configProblem: text(configProblem) };
  return {
    error: text(error) ?? 'It gave no CSS',
    file: text(file),
    line: count(line),
    column: count(column),
  };
}
