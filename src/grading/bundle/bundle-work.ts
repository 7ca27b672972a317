import type { Metafile } from 'esbuild';
import type { Project } from '../intake/project/project.ts';
import { mayHideThings } from '../intake/project/read-index-page.ts';
import type { ReadyWork } from '../intake/work.ts';
import type { Stop } from '../results/kata-result.ts';
import type { Basis } from './basis.ts';
import { buildWith } from './build-with.ts';
import { explainBuild } from './explain-build.ts';
import { isSharedPackage } from './packages/allowed.ts';
import { Packages } from './packages/installed.ts';
import { oldRouterRefusal } from './packages/old-router.ts';
import { packagesBehind, TOOL_PACKAGES } from './packages/on-demand.ts';
import { type PackageKinds, PackageUse } from './packages/package-use.ts';
import { compileScripts } from './react-compiler/compile-scripts.ts';
import { needsCompiling, sheetText } from './styles/sheet-kinds.ts';
import type { RunStyleTool } from './styles/style-job.ts';
import type { Serving } from './work-plugin.ts';

export interface Bundle {
  code: string;
  css: string;
  /** The source map of `code`, as JSON. */
  map: string;
  /** The shared packages that it imports. */
  imports: string[];
  packages: PackageKinds;
  /** Where it differs from what the project's own tools would build. */
  notes: string[];
}

/** What a build needs of its surroundings. */
export interface Builder {
  /** The folder whose installed packages the work may import. */
  workspace: string;
  runStyleTool: RunStyleTool;
  /** Is filled with what the build rests on. */
  basis?: Basis;
  /** The folder of a lab's own packages, which come before all others. */
  stack?: string;
}

/** One script from one submission, for the grader or for a real browser; or why it does not build. */
export async function bundleWork(
  work: ReadyWork,
  builder: Builder,
  purpose: 'grader' | 'browser' = 'grader',
): Promise<Bundle | Stop> {
  const use = new PackageUse(
    new Packages(builder.workspace, builder.basis, builder.stack),
    work.project.pins,
    work.listedAround,
  );
  const stopped = (stop: Stop): Stop => {
    // A build that fails does not list the files that it read, and the fault may lie in a package's.
    if (stop.status === 'invalid' && use.packages.isUsed) use.packages.basis.isRepeatable = false;
    return stop;
  };
  const remoteSheets = new Set<string>();
  try {
    const styles = needsCompiling(work)
      ? await (await import('./styles/compile-styles.ts')).compileStyles(work, use, builder.runStyleTool)
      : undefined;
    const cssOf = (sheet: string): { contents: string } => ({
      contents: styles?.compiled.get(sheet) ?? sheetText(work, sheet),
    });
    const onRemoteSheet = (address: string): void => void remoteSheets.add(address.replace(/[?#].*/s, ''));
    const isGrader = purpose === 'grader';
    const build = (codeOf: Serving['codeOf']): ReturnType<typeof buildWith> =>
      buildWith(
        { work, use, purpose, cssOf, codeOf, onRemoteSheet },
        {
          format: isGrader ? 'cjs' : 'esm',
          sourcemap: 'external',
          sourcesContent: false,
          define: definitions(work.project, isGrader),
          supported: isGrader ? { 'dynamic-import': false, nesting: false, hashbang: false } : {},
        },
      );
    // The work is built as written first: that says which scripts are in use, and finds a mistake on its own line.
    const texts = new Map<string, string>();
    const asWritten = await build((file, text) => {
      texts.set(file, text);
      return text;
    });
    const { compilerMode } = work.project;
    if (compilerMode) use.need(TOOL_PACKAGES['react-compiler']);
    for (const name of sharedImports(asWritten.metafile).flatMap(packagesBehind))
      if (!use.packages.inStack(name)) use.need(name);
    const stop = oldRouterRefusal(work, use) ?? use.refusal() ?? styles?.stop;
    if (stop) return stopped(stop);
    const scripts = compilerMode && (await compileScripts(texts, compilerMode, builder.runStyleTool));
    if (scripts && 'status' in scripts) return scripts;
    const { outputFiles, metafile } = scripts?.compiled.size
      ? await build((file, text) => scripts.compiled.get(file) ?? text)
      : asWritten;
    const output = (ending: string): string =>
      outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    const unloaded = [...remoteSheets].filter(mayHideThings).sort().slice(0, 5);
    return {
      code: output('.js').replace(/^#!/, '//'),
      css: output('.css'),
      map: output('.js.map'),
      imports: sharedImports(metafile),
      packages: use.kinds,
      notes: [
        ...use.notes,
        ...(styles?.notes ?? []),
        ...(scripts?.notes ?? []),
        ...unloaded.map(
          (address) => `The style sheet at ${address.slice(0, 200)} was not loaded: the grader is offline.`,
        ),
      ],
    };
  } catch (error) {
    return stopped(await explainBuild(error, work, use));
  }
}

function sharedImports({ outputs }: Metafile): string[] {
  const imports = Object.entries(outputs)
    .filter(([name]) => name.endsWith('.js'))
    .flatMap(([, script]) => script.imports.map(({ path }) => path));
  return [...new Set(imports)].filter(isSharedPackage);
}

/** What Vite and Create React App define. Both are given, so a lone App file may be written for either. */
function definitions({ env, define }: Project, isGrader: boolean): Record<string, string> {
  const vite = { ...env.vite, DEV: true, PROD: false, SSR: false, MODE: 'development', BASE_URL: '/' };
  return {
    global: 'globalThis',
    'module.hot': 'undefined',
    ...define,
    'process.env.NODE_ENV': '"development"',
    'process.env': JSON.stringify({ ...env.cra, NODE_ENV: 'development', PUBLIC_URL: '' }),
    'import.meta.env': JSON.stringify(vite),
    // The grader runs a script, which has no import.meta of its own.
    ...(isGrader && { 'import.meta': JSON.stringify({ env: vite }), 'import.meta.url': 'location.href' }),
  };
}
