import type { ToolOutput } from '../bundle/styles/style-job.ts';

/** What the tools and their plugins expect to find. None of it leads out of the place where they run. */
export const FOR_TOOLS = `
  globalThis.global = globalThis.self = globalThis;
  globalThis.console = new Proxy({}, { get: () => () => {} });
`;

export const FOR_TAILWIND = `
  globalThis.process = { env: {}, argv: [], platform: 'linux', cwd: () => '.' };
  globalThis.structuredClone = (value) => JSON.parse(JSON.stringify(value));
`;

/** Runs the tool on the global `input`. It sets the global `output`, and gives a promise of that. */
export const RUN_TOOL = `Promise.resolve(tool.run(JSON.parse(input))).then((result) => (output = JSON.stringify(result)));`;

/** A config could have written anything as the tool's output, or have stopped it. */
export function checkedOutput(output: unknown): ToolOutput {
  const { css, configProblem, error, file, line, column } = fieldsOf(output);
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

function fieldsOf(output: unknown): Record<string, unknown> {
  try {
    return Object(JSON.parse(typeof output === 'string' ? output : '')) as Record<string, unknown>;
  } catch {
    return { error: 'Its config or a plugin stopped it' };
  }
}
