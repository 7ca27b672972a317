import { textAt } from '../../intake/project/paths.ts';
import { nodesOf } from '../../intake/project/syntax.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { DEFAULT_SEED } from '../../results/limits.ts';
import type { KataResult } from '../../results/schema.ts';
import { hideEnvValues } from '../hide-env-values.ts';
import type { Pool } from '../pool.ts';
import type { AdviceJob, Engine } from '../types.ts';
import { type Finding, lint } from './lint.ts';
import { proveCause } from './prove-cause.ts';
import { isForWantOfTypes, typeWords } from './type-words.ts';

const MOST = 8;

/** The result with a proved cause, and with the compiler's and the linter's findings as advice. No mark changes. */
export async function advise(
  engine: Pick<Engine, 'grade' | 'typeErrors' | 'limits'>,
  pool: Pool,
  { kata, work, signal, seed = DEFAULT_SEED, onPartial }: AdviceJob,
  graded: KataResult,
): Promise<KataResult> {
  // The compiler and the linter are set up for components, and know nothing of a test's tools.
  if (kata.testing || kata.pullRequest) return graded;
  if ('refusal' in work || work.untouched || !['passed', 'failed'].includes(graded.status)) return graded;
  // Code that the search cannot read, or that runs into a limit, has only the causes that came with its verdict.
  const proved = await proveCause(engine, { kata, work, seed, signal }, graded).catch(() => graded);
  signal?.throwIfAborted();
  const result = proved === graded ? graded : hideEnvValues(proved, work.project, kata);
  if (result !== graded) onPartial?.(result);

  const offer: string[] = [];
  const types = async (): Promise<Finding[]> => {
    // Where a check asks the compiler, its errors do change the mark, and that check tells of them.
    const isWanted = /\.[cm]?tsx?$/i.test(work.entry) && !kata.checks.some(({ compiles }) => compiles);
    const errors = isWanted ? await engine.typeErrors(work, undefined, signal) : [];
    if ('overLimit' in errors) throw new Error(errors.overLimit);
    if (!kata.lab && errors.some((error) => error.file === work.entry && isForWantOfTypes(error)))
      offer.push(...javaScriptOffer(work));
    return errors.map((error) => ({ file: error.file, line: error.line, text: typeWords(error) }));
  };
  // The linter is a process too, so it waits for a turn like a worker.
  const linted = pool.inTurn(() => lint(work, engine.limits.checkSeconds, signal));
  const runs = await Promise.allSettled([linted, types()]);
  signal?.throwIfAborted();
  const found = runs
    .flatMap((run) => (run.status === 'fulfilled' ? run.value : []))
    .sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
  // One useState([]) gives an error wherever its items are read, and once is enough to tell of it.
  const lines = found
    .filter((one) => found.find(({ file, text }) => file === one.file && text === one.text) === one)
    .map(({ file, line, text }) => `${file}, line ${line}: ${text}`);
  const advice = [
    ...(result.advice ?? []),
    ...offer,
    ...lines.slice(0, MOST),
    ...(lines.length > MOST
      ? [`There are ${lines.length - MOST} more findings, which show once these are mended.`]
      : []),
    ...runs.flatMap(({ status }, index) =>
      status === 'rejected'
        ? `The ${['linter', 'compiler'][index]} did not finish, so its findings are missing.`
        : [],
    ),
  ];
  return advice.length === 0 ? result : hideEnvValues({ ...result, advice }, work.project, kata);
}

/** For an entry with few types or none. The starter's own, which a .jsx file cannot hold, must go too. */
function javaScriptOffer({ files, entry }: ReadyWork): string[] {
  const typed = nodesOf(entry, textAt(files, entry)).filter(({ type }) =>
    /^TS(InterfaceDeclaration|TypeAliasDeclaration|TypeParameterInstantiation|AsExpression|TypeAnnotation)$/.test(
      type,
    ),
  );
  if (typed.some(({ type }) => type === 'TSTypeParameterInstantiation')) return [];
  const rest = typed.length > 0 ? ', and take out the types that it has, such as an interface' : '';
  return [
    `Writing plain JavaScript? Rename ${entry} to ${entry.replace(/\.[cm]?tsx?$/i, '.jsx')}${rest}. The checks are the same, and TypeScript's remarks stop.`,
  ];
}
