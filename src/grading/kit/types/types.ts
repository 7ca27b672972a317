import { ensure } from '../../browser/failure.ts';
import type { TypeProblem } from './type-problem.ts';

/** The errors in these files, which may import the entry as 'work'; given none, those in the work itself. */
export type Compile = (uses?: string[]) => TypeProblem[][];

/** Pieces of TSX, each under the words for what it tries, such as "an unknown variant". */
export interface Uses {
  /** Goes before each piece. It imports the entry from 'work'. */
  setUp: string;
  accepts: Record<string, string>;
  /** `any` compiles anywhere, so only these show that a type says something. */
  refuses: Record<string, string>;
}

/** Judges the work by what the TypeScript compiler makes of it. */
export class Types {
  readonly #compile: Compile | undefined;
  #isUsed = false;

  constructor(compile: Compile | undefined) {
    this.#compile = compile;
  }

  get isUsed(): boolean {
    return this.#isUsed;
  }

  expectUses({ setUp, accepts, refuses }: Uses): void {
    const [right, wrong] = [Object.entries(accepts), Object.entries(refuses)];
    const [inSetUp, ...found] = this.#run([
      setUp,
      ...[...right, ...wrong].map(([, code]) => `${setUp};\n${code}`),
    ]);
    // With a broken import, every piece would be refused.
    ensure(!inSetUp![0], 'the exports that the brief names', () => said(inSetUp![0]!), { about: 'export' });
    for (const [index, [what, code]] of right.entries()) {
      const [problem] = found[index]!;
      ensure(!problem, `the compiler to accept ${what}: \`${code}\``, () => said(problem!));
    }
    for (const [index, [what, code]] of wrong.entries()) {
      ensure(found[right.length + index]![0], `the compiler to refuse ${what}: \`${code}\``, 'no error');
    }
  }

  /** The work's own files compile. */
  expectNoErrors(): void {
    const [problem] = this.#run().flat();
    ensure(
      !problem,
      'your own code to compile',
      () => `${said(problem!)} (${problem!.file}, line ${problem!.line})`,
    );
  }

  #run(uses?: string[]): TypeProblem[][] {
    if (!this.#compile) throw new Error('A check that uses `types` needs "compiles": true in kata.json.');
    this.#isUsed = true;
    return this.#compile(uses);
  }
}

/** The compiler goes from the whole to the part, so its last line is the one that names the cause. */
function said({ code, message }: TypeProblem): string {
  return `error TS${code}: ${message.split('\n').at(-1)!.trim().replace(/\.$/, '')}`;
}
