// The TypeScript compiler on text alone. It is bundled, and runs in a context that holds nothing of Node.
import ts from 'typescript-5';
import type { TypeProblem } from '../../kit/types/type-problem.ts';
import type { TypeInput } from './type-job.ts';

const WORK = '/work/';
const MOST_PER_FILE = 50;
const LONGEST_MESSAGE = 1000;
/** "Cannot find module", and "could not find a declaration file". */
const NO_MODULE = [2307, 7016];

/** A hand-in's own tsconfig is never used, so that all work is held to the same settings. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

/** What Vite and Create React App give to a page. */
const GLOBALS = `
interface ImportMetaEnv { [name: string]: any }
interface ImportMeta { readonly env: ImportMetaEnv; readonly hot?: any; glob<Module = any>(...args: unknown[]): Record<string, Module> }
declare namespace NodeJS { type Timeout = number; type Timer = number }
declare var process: { env: Record<string, string | undefined> };`;

const declarations = new Map([['/globals.d.ts', GLOBALS]]);
/** Parsing the libraries is most of a run's time, and they are the same for all work. */
const parsed = new Map<string, ts.SourceFile>();

export function declare(files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) declarations.set(name, text);
}

/** `visible` names the packages of this job: what earlier work imported must not change a result. */
export function run({ texts, links, checked }: TypeInput, visible: string[]): TypeProblem[] {
  const own = new Map(texts.map(([file, text]) => [WORK + file, text]));
  const targets = new Map(links.map(([from, specifier, to]) => [`${WORK}${from}\0${specifier}`, WORK + to]));
  const program = ts.createProgram(['/globals.d.ts', ...own.keys()], OPTIONS, hostOf(own, targets, visible));

  return (checked?.map((file) => WORK + file) ?? [...own.keys()]).flatMap((name) => {
    const file = program.getSourceFile(name);
    if (!file) return [];
    const syntax = program.getSyntacticDiagnostics(file);
    return (syntax.length > 0 ? syntax : program.getSemanticDiagnostics(file))
      .filter(({ code, start = 0, length = 0 }) => {
        if (!NO_MODULE.includes(code)) return true;
        // Whether a package or a picture can be imported is for the bundler to say. Here it has no types.
        const specifier = file.text.slice(start + 1, start + length - 1);
        return specifier.startsWith('.') && !targets.has(`${name}\0${specifier}`);
      })
      .slice(0, MOST_PER_FILE)
      .map(({ code, start = 0, messageText }) => {
        const { line, character } = file.getLineAndCharacterOfPosition(start);
        const message = ts
          .flattenDiagnosticMessageText(messageText, '\n')
          .replaceAll(`"${WORK}`, '"./')
          .slice(0, LONGEST_MESSAGE);
        return { file: name.slice(WORK.length), line: line + 1, column: character + 1, code, message };
      });
  });
}

function hostOf(own: Map<string, string>, targets: Map<string, string>, visible: string[]): ts.CompilerHost {
  const isVisible = (name: string): boolean =>
    !name.startsWith('/node_modules/') || visible.some((folder) => name.startsWith(folder));
  const readFile = (name: string): string | undefined =>
    own.get(name) ?? (isVisible(name) ? declarations.get(name) : undefined);
  const host: ts.CompilerHost = {
    readFile,
    fileExists: (name) => readFile(name) !== undefined,
    getSourceFile(name, options) {
      const text = readFile(name);
      if (text === undefined) return undefined;
      if (own.has(name)) return ts.createSourceFile(name, text, options);
      if (!parsed.has(name)) parsed.set(name, ts.createSourceFile(name, text, options));
      return parsed.get(name);
    },
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const target = targets.get(`${from}\0${text}`);
        if (target === undefined) return ts.resolveModuleName(text, from, OPTIONS, host);
        const extension = /(\.d)?\.\w+$/.exec(target)?.[0] ?? '';
        const resolvedUsingTsExtension = /\.tsx?$/.test(text);
        return {
          resolvedModule: own.has(target)
            ? { resolvedFileName: target, extension, resolvedUsingTsExtension }
            : undefined,
        };
      }),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getDefaultLibFileName: () => '/node_modules/typescript-5/lib/lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    writeFile() {},
  };
  return host;
}
