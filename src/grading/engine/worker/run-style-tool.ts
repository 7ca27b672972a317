import { type Context, runInContext } from 'node:vm';
import type { StyleJob, ToolOutput } from '../../bundle/styles/style-job.ts';
import { checkedOutput, FOR_TAILWIND, RUN_TOOL } from '../style-scripts.ts';
import { contextWith } from './tool-context.ts';

/** Sass writes on the prototypes that it meets, and Node's own are frozen. */
const FOR_SASS = `
  globalThis.URL = class URL extends globalThis.URL {};
  globalThis.location = { href: 'sheet:/' };
`;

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
    runInContext(`${settings};\n${RUN_TOOL}`, context, { displayErrors: false });
    return checkedOutput(Object.getOwnPropertyDescriptor(context, 'output')?.value);
  } catch {
    return checkedOutput(undefined);
  }
}
