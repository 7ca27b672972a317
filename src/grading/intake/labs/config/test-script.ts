import { parseArgs } from 'node:util';
import { type Data, type Fields, stringAt } from '../../project/config-data.ts';

const RUNNER =
  /^(jest(\.js)?|vitest|mocha|cypress|playwright|karma|react-scripts|craco|react-app-rewired|[\w-]+-scripts)$/;
const WITH_VALUE =
  `config env environment testEnvironment rootDir root dir testTimeout hookTimeout retry testURL timers
  testNamePattern t maxWorkers reporter outputFile mode pool project`.split(/\s+/);
const WITH_VALUES = `setupFiles setupFilesAfterEnv testMatch testRegex testPathIgnorePatterns testPathPattern
  testPathPatterns roots exclude reporters modulePaths transformIgnorePatterns`.split(/\s+/);
const SYNONYMS: Record<string, string> = { env: 'testEnvironment', t: 'testNamePattern' };

/** What `npm test` runs. */
export interface TestScript {
  /** `jest`, `vitest`, `react-scripts` or the like. */
  program?: string;
  /** Its flags, under the names that a config gives them. */
  options: Fields;
  /** Only files whose paths hold one of these are run. */
  filters: string[];
  env: Record<string, string>;
}

export function readTestScript(manifest: Data): TestScript {
  const script = (name: string): string => stringAt(manifest, 'scripts', name) ?? '';
  const text = script('test').replace(/\b(?:npm|yarn|pnpm) run ([\w:-]+)/g, (_, name: string) =>
    script(name),
  );
  const isRunner = (word: string): boolean => RUNNER.test(word.split('/').at(-1)!);
  const words = text
    .split(/&&|\|\||[;|>]/)
    .map((command) =>
      Array.from(command.matchAll(/(?:"[^"]*"|'[^']*'|\S)+/g), ([word]) => word.replace(/['"]/g, '')),
    )
    .find((command) => command.some(isRunner));
  if (!words) return { options: new Map(), filters: [], env: {} };

  const start = words.findIndex(isRunner);
  const { values, positionals } = parseArgs({
    args: words.slice(start + 1),
    strict: false,
    options: Object.fromEntries([
      ...WITH_VALUE.map(
        (name) => [name, { type: 'string', ...(name === 'config' && { short: 'c' }) }] as const,
      ),
      ...WITH_VALUES.map((name) => [name, { type: 'string', multiple: true }] as const),
    ]),
  });
  const options = Object.entries(values).map(([flag, value]): [string, Data] => {
    const name = flag.replace(/^no-/, '').replace(/-(.)/g, (_, next: string) => next.toUpperCase());
    const isLiteral = typeof value === 'string' && /^(true|false|\d+)$/.test(value);
    return [SYNONYMS[name] ?? name, flag.startsWith('no-') ? false : isLiteral ? JSON.parse(value) : value];
  });
  return {
    program: words[start]!.split('/').at(-1)!.replace('.js', ''),
    options: new Map(options),
    filters: positionals.filter((word) => !/^(test|run|watch|dev|true|false|\d+)$/.test(word)),
    env: Object.fromEntries(
      words.slice(0, start).flatMap((word) => (/^\w+=/.test(word) ? [word.split('=')] : [])),
    ),
  };
}
