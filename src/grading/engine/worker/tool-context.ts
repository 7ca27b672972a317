import { readFileSync } from 'node:fs';
import { type Context, createContext, runInContext, Script } from 'node:vm';
import { FOR_TOOLS } from '../style-scripts.ts';

const WITHHOLD = `for (const name of ['WebAssembly', 'Atomics', 'SharedArrayBuffer', 'FinalizationRegistry']) delete globalThis[name];`;

const scripts = new Map<string, Script>();

/** A new context that holds a bundled tool, and nothing of Node. */
export function contextWith(toolFile: string, globals: object, setUp: string): Context {
  if (!scripts.has(toolFile))
    scripts.set(toolFile, new Script(readFileSync(toolFile, 'utf8'), { filename: 'tool.js' }));
  const context = createContext(Object.assign(Object.create(null), globals), {
    codeGeneration: { strings: false, wasm: false },
    // Promises then settle within the call, and none is left to run later.
    microtaskMode: 'afterEvaluate',
  });
  runInContext(WITHHOLD + FOR_TOOLS + setUp, context);
  scripts.get(toolFile)!.runInContext(context);
  return context;
}
