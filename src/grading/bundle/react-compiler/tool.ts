// React Compiler on text alone. It is bundled, and runs in a context that holds nothing of Node.
import { generate } from '@babel/generator';
import { parse, type ParserPlugin } from '@babel/parser';
import { NodePath } from '@babel/traverse';
import { compileProgram, parsePluginOptions } from 'babel-plugin-react-compiler';
import type { ToolOutput } from '../styles/style-job.ts';
import { messageOf } from '../styles/tools/sheet-table.ts';
import type { CompilerInput, CompilerOutput } from './compiler-job.ts';

/** A tool's answer is one text, which the worker calls `css`. */
export function run({ mode, scripts }: CompilerInput): ToolOutput {
  const output = scripts.flatMap(([file, text]): CompilerOutput => {
    try {
      return compile(file, text, mode);
    } catch (error) {
      return [{ file, error: messageOf(error) }];
    }
  });
  return { css: JSON.stringify(output) };
}

/** Types and JSX are left for the bundler. */
function compile(file: string, code: string, compilationMode: CompilerInput['mode']): CompilerOutput {
  const plugins: ParserPlugin[] = /\.tsx$/i.test(file)
    ? ['typescript', 'jsx']
    : /\.ts$/i.test(file)
      ? ['typescript']
      : ['jsx'];
  const tree = parse(code, { sourceType: 'module', plugins });
  let isChanged = false;
  const opts = parsePluginOptions({
    compilationMode,
    logger: {
      logEvent: (_: unknown, { kind }: { kind: string }) => void (isChanged ||= kind === 'CompileSuccess'),
    },
  });
  const program = NodePath.get({
    parentPath: null,
    parent: tree,
    container: tree,
    key: 'program',
  }).setContext();
  compileProgram(program, { opts, filename: file, comments: tree.comments ?? [], code });
  if (!isChanged) return [];
  const result = generate(tree, { sourceMaps: true, sourceFileName: file });
  return [{ file, code: result.code, map: JSON.stringify(result.map) }];
}
