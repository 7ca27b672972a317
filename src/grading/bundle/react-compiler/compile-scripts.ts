import type { CompilerMode } from '../../intake/project/project.ts';
import type { Stop } from '../../results/kata-result.ts';
import { toolFile } from '../styles/bundle-tool.ts';
import type { RunStyleTool } from '../styles/style-job.ts';
import { NAMESPACE } from '../work-plugin.ts';
import type { CompilerOutput } from './compiler-job.ts';

/** The files that Vite's plugin hands to the compiler. */
const COMPILED = /\.[jt]sx?$/i;

export interface Scripts {
  /** The code of each script that was changed, ending in its source map. */
  compiled: Map<string, string>;
  notes: string[];
}

/** Runs React Compiler on the work's scripts. They are one job, so one time limit holds for them all. */
export async function compileScripts(
  texts: ReadonlyMap<string, string>,
  mode: CompilerMode,
  runTool: RunStyleTool,
): Promise<Scripts | Stop> {
  const tool = 'react-compiler';
  const scripts = [...texts].filter(([file]) => COMPILED.test(file)).sort(([a], [b]) => (a < b ? -1 : 1));
  const output = await runTool({
    tool,
    toolFile: await toolFile(tool),
    input: { mode, scripts },
    settings: '',
  });
  if (!('css' in output)) {
    const what = 'overLimit' in output ? output.overLimit : 'crashed';
    const message = `React Compiler ${what}. Look for a very long component, and split it or start it with "use no memo".`;
    return { status: 'aborted', message };
  }
  const result: Scripts = { compiled: new Map(), notes: [] };
  for (const one of JSON.parse(output.css) as CompilerOutput) {
    if ('error' in one) {
      result.notes.push(
        `React Compiler could not read ${one.file}, which runs as it is written: ${one.error.slice(0, 200)}`,
      );
      continue;
    }
    const map = JSON.stringify({ ...(JSON.parse(one.map) as object), sources: [`${NAMESPACE}:${one.file}`] });
    const address = `data:application/json;base64,${Buffer.from(map).toString('base64')}`;
    result.compiled.set(one.file, `${one.code}\n//# sourceMappingURL=${address}`);
  }
  return result;
}
