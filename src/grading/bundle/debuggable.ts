import { textAt } from '../intake/project/paths.ts';
import type { Files } from '../intake/work.ts';
import type { BuiltProgram } from './build-program.ts';
import { NAMESPACE } from './work-plugin.ts';

/** The program with a source map inside it, from which a browser's developer tools show the work's own files. */
export function debuggable(program: BuiltProgram, files: Files): BuiltProgram {
  const map = JSON.parse(program.map) as { sources: string[] };
  const own = map.sources
    .map((source) => source.split(`${NAMESPACE}:`)[1])
    .map((file) => (file && files.has(file) ? file : undefined));
  const shown = {
    ...map,
    sources: own.map((file, index) => (file ? `/${file}` : map.sources[index])),
    sourcesContent: own.map((file) => (file ? textAt(files, file) : null)),
    ignoreList: own.flatMap((file, index) => (file ? [] : index)),
  };
  const address = `data:application/json;base64,${Buffer.from(JSON.stringify(shown)).toString('base64')}`;
  return { ...program, source: { ...program.source, sourceMap: address } };
}
