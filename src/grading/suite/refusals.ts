/** How every refusal of a feature ends, so that an import can tell it from a test's own failure. */
export const NOT_SUPPORTED = 'is not supported by the react-katas test runner';

export function testsOnly(name: string): string {
  return `The work imports ${name}, which only a test may do. Remove that import.`;
}
