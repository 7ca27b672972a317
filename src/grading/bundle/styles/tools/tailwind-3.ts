import picomatch from 'picomatch';
import postcss, { type CssSyntaxError, type Root } from 'postcss';
import features from 'tailwindcss-3/lib/processTailwindFeatures.js';
import resolveConfig from 'tailwindcss-3/resolveConfig';
import type { ToolInput, ToolOutput } from '../style-job.ts';
import { loadSetting, messageOf, type SheetTable, sheetTable } from './sheet-table.ts';

interface Config {
  content: { files: unknown[] };
}

const EVERY_FILE = { content: ['**/*'] };

export async function run(input: ToolInput): Promise<ToolOutput> {
  let config = resolveConfig(EVERY_FILE) as unknown as Config;
  let configProblem: string | undefined;
  try {
    config = resolveConfig(loadSetting<typeof EVERY_FILE>('') ?? EVERY_FILE) as unknown as Config;
  } catch (error) {
    configProblem = messageOf(error);
  }
  try {
    const globs = config.content.files
      .filter((one) => typeof one === 'string')
      .map((one) => one.replace(/^(!?)\.\//, '$1'));
    const fits = (file: string, negated: boolean): boolean =>
      globs.some(
        (glob) => glob.startsWith('!') === negated && picomatch.isMatch(file, glob.replace(/^!/, '')),
      );
    const names = input.candidates
      .filter(([file]) => fits(file, false) && !fits(file, true))
      .flatMap(([, found]) => found);
    const raw = config.content.files.map((one) => Object(one).raw ?? '');
    const content = [{ content: [...new Set(names), ...raw].join('\n'), extension: 'html' }];
    const tailwind = features.default(
      ({ createContext }) =>
        () =>
          createContext(config, content),
    );
    const root = withImports(sheetTable(input), [input.entry]);
    const { css } = await postcss([tailwind]).process(root, { from: undefined, map: false });
    return { css, configProblem };
  } catch (error) {
    const { reason, line, column, input: source } = error as Partial<CssSyntaxError>;
    const isInEntry =
      source?.source === sheetTable(input).textOf(input.entry) && input.entry.endsWith('.css');
    return { error: messageOf(reason ?? error), ...(isInEntry && { line, column }) };
  }
}

/** Vite puts imported sheets in before Tailwind 3 sees them. `chain` ends with the sheet to read. */
function withImports(sheets: SheetTable, chain: string[]): Root {
  const root = postcss.parse(sheets.textOf(chain.at(-1)!), { map: false });
  root.walkAtRules('config', (rule) => void rule.remove());
  root.walkAtRules('import', (rule) => {
    const target = sheets.target(chain.at(-1)!, /["'](.*?)["']/.exec(rule.params)?.[1] ?? '');
    if (target !== undefined)
      rule.replaceWith(chain.includes(target) ? [] : withImports(sheets, [...chain, target]).nodes);
  });
  return root;
}
