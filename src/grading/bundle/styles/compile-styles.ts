import type { ReadyWork } from '../../intake/work.ts';
import type { Stop } from '../../results/kata-result.ts';
import { buildWith } from '../build-with.ts';
import { locateIn } from '../locate.ts';
import { TOOL_PACKAGES } from '../packages/on-demand.ts';
import type { PackageUse } from '../packages/package-use.ts';
import { bundleSettings } from './bundle-settings.ts';
import { toolFile } from './bundle-tool.ts';
import { classCandidates } from './class-candidates.ts';
import { linkSheets } from './link-sheets.ts';
import { isSass, sheetText, speaksTailwind, tailwindOf } from './sheet-kinds.ts';
import type { RunStyleTool, ToolInput, ToolName } from './style-job.ts';

export interface Styles {
  /** The plain CSS of each sheet that the work imports. */
  compiled: Map<string, string>;
  notes: string[];
  /** Why a sheet does not compile. */
  stop?: Stop;
}

/** Runs Sass and Tailwind on the sheets that the work imports. After a failure the rest are left empty. */
export async function compileStyles(
  work: ReadyWork,
  use: PackageUse,
  runTool: RunStyleTool,
): Promise<Styles> {
  const styles: Styles = { compiled: new Map(), notes: [] };
  const tailwind = tailwindOf(work);
  let candidates: ToolInput['candidates'] | undefined;

  async function run(tool: ToolName, input: ToolInput, settings = ''): Promise<string> {
    if (styles.stop || !use.need(TOOL_PACKAGES[tool]) || use.refusal()) return '';
    const output = await runTool({ tool, toolFile: await toolFile(tool), input, settings });
    const label = tool === 'sass' ? 'Sass' : `Tailwind ${tailwind}`;
    if ('css' in output) {
      const note = `Tailwind's config was ignored, since it does not run without Node: ${output.configProblem}`;
      if (output.configProblem && !styles.notes.includes(note)) styles.notes.push(note);
      return output.css;
    }
    if ('overLimit' in output) {
      styles.stop = {
        status: 'aborted',
        message: `${label}, compiling ${input.entry}, ${output.overLimit}. Look for a loop that never ends, in the styles or in their config.`,
      };
      return '';
    }
    const { file = input.entry, line, column = 1, error } = output;
    const location = line === undefined ? undefined : await locateIn(work.files, file, line, column);
    const where = location ? `${file}, line ${line}` : file;
    const message = `${where}: ${label} says: ${error.replace(/\.?\s*$/, '.')} Mend that, and the checks can run.`;
    styles.stop = { status: 'invalid', message, ...(location && { location }) };
    return '';
  }

  async function compile(sheet: string): Promise<string> {
    let css = sheetText(work, sheet);
    if (isSass(sheet)) {
      const prelude = sheet.endsWith('.scss') ? work.project.sassPrelude.replaceAll('\n', ' ') : '';
      css = await run('sass', { ...linkSheets(work, use, sheet, prelude + css, tailwind), candidates: [] });
    }
    if (tailwind === undefined) return css;
    const linked = linkSheets(work, use, sheet, css, tailwind);
    if (!linked.texts.some(([, text]) => speaksTailwind(text))) return css;
    if (!use.need(TOOL_PACKAGES[`tailwind-${tailwind}`])) return '';
    const settings = await bundleSettings(work, use, linked, tailwind);
    candidates ??= await classCandidates(work);
    return run(`tailwind-${tailwind}`, { ...linked, candidates }, settings);
  }

  // The bundler says which sheets are in use. Once compiled, they may import more.
  for (let isDone = false; !isDone;) {
    const wanted = new Set<string>();
    const cssOf = (sheet: string): { contents: string } => {
      if (!styles.compiled.has(sheet)) wanted.add(sheet);
      return { contents: styles.compiled.get(sheet) ?? '' };
    };
    // A mistake is told by the build that follows.
    await buildWith({ work, use, purpose: 'survey', cssOf }, { format: 'esm' }).catch((error: unknown) => {
      if (!(error instanceof Error && 'errors' in error)) throw error;
    });
    for (const sheet of [...wanted].sort()) styles.compiled.set(sheet, await compile(sheet));
    isDone = ![...wanted].some((sheet) => /@import|composes/.test(styles.compiled.get(sheet)!));
  }
  return styles;
}
