import { compile } from 'tailwindcss';
import type { ToolInput, ToolOutput } from '../style-job.ts';
import { loadSetting, messageOf, sheetTable } from './sheet-table.ts';

export async function run(input: ToolInput): Promise<ToolOutput> {
  const sheets = sheetTable(input);
  let configProblem: string | undefined;
  try {
    // `base` is whatever names the importer, so each sheet is its own base.
    const compiler = await compile(sheets.textOf(input.entry), {
      base: input.entry,
      async loadStylesheet(specifier, from) {
        const path = sheets.target(from, specifier);
        if (path === undefined)
          throw new Error(`There is no style sheet "${specifier}" for ${from} to import`);
        return { path, base: path, content: sheets.textOf(path) };
      },
      async loadModule(path, base) {
        try {
          return { path, base, module: loadSetting<object>(path) ?? {} };
        } catch (error) {
          configProblem = messageOf(error);
          return { path, base, module: { handler() {} } };
        }
      },
    });
    return {
      css: compiler.build([...new Set(input.candidates.flatMap(([, names]) => names))]),
      configProblem,
    };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
