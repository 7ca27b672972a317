import { ensure } from '../../browser/failure.ts';
import type { TypeJob } from '../../bundle/types/type-job.ts';
import type { Compile } from '../../kit/types/types.ts';
import { runCompiler } from './run-compiler.ts';

/** The compiler as a check has it. A comment that would silence it is spoilt first, keeping every line and column. */
export function compileForChecks(job: TypeJob): Compile {
  const { entry, links } = job.input;
  const texts = job.input.texts.map(([file, text]): [string, string] => [
    file,
    text.replace(/@ts-(?=nocheck|ignore|expect-error)/gi, '@no-'),
  ]);
  return (uses = []) => {
    const added = uses.map((text, index): [string, string] => [`.uses/${index}.tsx`, text]);
    const checked = (uses.length > 0 ? added : texts).map(([file]) => file);
    const toWork = added.map(([file]): [string, string, string] => [file, 'work', entry]);
    const problems = runCompiler({
      ...job,
      input: { entry, checked, texts: [...texts, ...added], links: [...links, ...toWork] },
    });
    ensure(problems, 'code that the compiler can read', 'code that is nested too deeply');
    return checked.map((name) => problems.filter(({ file }) => file === name));
  };
}
