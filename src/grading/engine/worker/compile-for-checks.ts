import { ensure } from '../../browser/failure.ts';
import type { TypeJob } from '../../bundle/types/type-job.ts';
import type { TypeProblem } from '../../kit/types/type-problem.ts';
import type { Compile } from '../../kit/types/types.ts';
import { runCompiler } from './run-compiler.ts';

/** The compiler as a check has it. */
export function compileForChecks(job: TypeJob): Compile {
  return (uses = []) => {
    const problems = compileUses(job, uses);
    ensure(problems, 'code that the compiler can read', 'code that is nested too deeply');
    return problems;
  };
}

/** A comment that would silence the compiler is spoilt first, keeping every line and column. */
export function compileUses(job: TypeJob, uses: string[]): TypeProblem[][] | undefined {
  const { entry, links } = job.input;
  const texts = job.input.texts.map(([file, text]): [string, string] => [
    file,
    text.replace(/@ts-(?=nocheck|ignore|expect-error)/gi, '@no-'),
  ]);
  const added = uses.map((text, index): [string, string] => [`.uses/${index}.tsx`, text]);
  const checked = (uses.length > 0 ? added : texts).map(([file]) => file);
  const toWork = added.map(([file]): [string, string, string] => [file, 'work', entry]);
  const problems = runCompiler({
    ...job,
    input: { entry, checked, texts: [...texts, ...added], links: [...links, ...toWork] },
  });
  return problems && checked.map((name) => problems.filter(({ file }) => file === name));
}
