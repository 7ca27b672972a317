import { formatWithOptions } from 'node:util';

// A custom inspector would be handed Node's own functions.
export const FORMAT = { customInspect: false, depth: 3, maxArrayLength: 20, maxStringLength: 2000 };

/** `TypeError: x is not a function`, for anything that was thrown. */
export function describeError(error: unknown): string {
  try {
    const { name, message } = Object(error) as Partial<Error>;
    if (typeof message !== 'string')
      return `a thrown value: ${formatWithOptions(FORMAT, error)}`.slice(0, 600);
    return `${typeof name === 'string' ? name : 'Error'}: ${withoutBundlerNames(message.slice(0, 2000))}`.slice(
      0,
      600,
    );
  } catch {
    return 'a thrown value that cannot be printed';
  }
}

export function stackOf(error: unknown): string {
  try {
    const { stack } = Object(error) as Partial<Error>;
    return typeof stack === 'string' ? stack.slice(0, 8000) : '';
  } catch {
    return '';
  }
}

function withoutBundlerNames(message: string): string {
  return (
    message
      .replace(/\(0 ?, ([\w$.]+)\)/g, '$1')
      .replace(/\bimport_(\w+?)\d*\.default\b/g, (_, name: string) => (name === 'react' ? 'React' : name))
      .replace(/\bimport_\w+\./g, '')
      .replace(/\B_default\d*\b/g, '')
      // React's guess at the cause, which is often wrong.
      .replace(/ You likely forgot to export.*/s, '')
  );
}
