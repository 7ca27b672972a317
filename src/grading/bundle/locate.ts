import type { Files } from '../intake/work.ts';
import type { SourceLocation } from '../results/schema.ts';
import { NAMESPACE } from './work-plugin.ts';

const WIDEST_LINE = 240;

/** A place in the student's files with the lines around it. `source` is esbuild's name for the file. */
export async function locate(
  files: Files,
  source: string,
  line: number,
  column: number,
): Promise<SourceLocation | undefined> {
  const at = source.indexOf(`${NAMESPACE}:`);
  return at < 0 ? undefined : locateIn(files, source.slice(at + NAMESPACE.length + 1), line, column);
}

export async function locateIn(
  files: Files,
  file: string,
  line: number,
  column: number,
): Promise<SourceLocation | undefined> {
  const bytes = files.get(file);
  if (!bytes) return undefined;
  const { codeFrameColumns } = await import('@babel/code-frame');
  const lines = new TextDecoder().decode(bytes).split('\n');
  const text = lines
    .map((one) => (one.length > WIDEST_LINE ? `${one.slice(0, WIDEST_LINE)}…` : one))
    .join('\n');
  const start = { line, column: Math.min(column, WIDEST_LINE) };
  return { file, line, column, frame: codeFrameColumns(text, { start }, { linesAbove: 2, linesBelow: 1 }) };
}
