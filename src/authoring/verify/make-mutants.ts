import { Instrumenter } from '@stryker-mutator/instrumenter';
import { textAt } from '../../grading/intake/project/paths.ts';
import type { Files, ReadyWork } from '../../grading/intake/work.ts';
import { withFile } from './edit-work.ts';

export interface Mutant {
  /** The change as an author reads it. It holds no line number, so it survives edits elsewhere. */
  key: string;
  work: ReadyWork;
}

type Logger = ConstructorParameters<typeof Instrumenter>[0];

const SOURCE_FILE = /(?<!\.d)\.[jt]sx?$/;
const SILENT = new Proxy({}, { get: () => () => false }) as Logger;

/** Stryker's mutants of `reference`, each as work of its own. A line that `given` has too is left alone. */
export async function makeMutants(reference: ReadyWork, given: Files = new Map()): Promise<Mutant[]> {
  const files = [...reference.files]
    .filter(([name]) => SOURCE_FILE.test(name))
    .map(([name, bytes]) => ({ name, content: new TextDecoder().decode(bytes), mutate: true }));
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  const { mutants } = await new Instrumenter(SILENT).instrument(files, options);

  const uses = new Map<string, number>();
  const isGiven = ({ fileName, location }: (typeof mutants)[number]): boolean =>
    textAt(given, fileName).includes(
      textAt(reference.files, fileName).split('\n')[location.start.line]!.trim(),
    );
  return mutants
    .filter((mutant) => !isGiven(mutant))
    .map(({ fileName, location, mutatorName, replacement }) => {
      const { content } = files.find(({ name }) => name === fileName)!;
      const [start, end] = [offset(content, location.start), offset(content, location.end)];
      const [before, original, after] = [
        content.slice(0, start),
        content.slice(start, end),
        content.slice(end),
      ];
      // Swapping && and || changes precedence, which brackets restore.
      const code = mutatorName === 'LogicalOperator' ? `(${replacement})` : replacement;
      const key = `${fileName} | ${markedLine(before, original, after)} → ${replacement.replace(/\s+/g, ' ')}`;
      const use = (uses.get(key) ?? 0) + 1;
      uses.set(key, use);
      return {
        key: use === 1 ? key : `${key} (${use})`,
        work: withFile(reference, fileName, before + code + after),
      };
    });
}

function offset(text: string, { line, column }: { line: number; column: number }): number {
  return text.split(/[\n\u2028\u2029]/, line).reduce((sum, { length }) => sum + length + 1, column);
}

/** The line on which `original` starts, with `original` between « and ». */
function markedLine(before: string, original: string, after: string): string {
  const [first, ...more] = original.split('\n');
  const marked = more.length > 0 ? `«${first} …»` : `«${first}»${after.split('\n', 1)[0]}`;
  return (before.slice(before.lastIndexOf('\n') + 1) + marked).trim();
}
