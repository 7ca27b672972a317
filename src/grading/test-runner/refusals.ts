/** Why the runner itself failed a test. Its errors carry this as `refusal`. */
export const REFUSALS = ['unsupported', 'not-installed'] as const;
export type RunnerRefusal = (typeof REFUSALS)[number];

export const NOT_SUPPORTED = 'is not supported by the react-katas test runner';

/** A statement that throws such an error, to stand in for code that cannot run. */
export function throwing(type: string, message: string, refusal?: RunnerRefusal): string {
  return `throw Object.assign(new ${type}(${JSON.stringify(message)}), ${JSON.stringify({ refusal })});`;
}

export function testsOnly(name: string): string {
  return `The work imports ${name}, which only a test may do. Remove that import.`;
}
