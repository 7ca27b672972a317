import type { Files } from '../work.ts';
import { at, type Config, type Data, fieldsOf, readConfig, readJson, stringAt } from './config-data.ts';
import { mountsApp, usualMain } from './find-roots.ts';
import { ignoredSettings } from './ignored-settings.ts';
import { asFolder, fileIn, folderAt, inFolder, textAt } from './paths.ts';
import type { Project } from './project.ts';
import { readAliases } from './read-aliases.ts';
import { readCompiler } from './read-compiler.ts';
import { readEnv } from './read-env.ts';
import { readIndexPage } from './read-index-page.ts';
import { readPins } from './read-pins.ts';
import { resolveImport } from './resolve-import.ts';

/** The project whose settings are in `home`, and what of it is ignored, each as a phrase. */
export function readProject(files: Files, home: string): { project: Project; ignored: string[] } {
  const configAt = (name: RegExp): [string | undefined, Config | undefined] => {
    const file = fileIn(files, home, name);
    return [file, file === undefined ? undefined : readConfig(file, textAt(files, file))];
  };
  const [viteFile, vite] = configAt(/^vite\.config\.[cm]?[jt]s$/i);
  const [postcssFile, postcss] = configAt(/^postcss\.config\.[cm]?[jt]s$/i);
  const [, craco] = configAt(/^craco\.config\.[cm]?[jt]s$/i);
  const manifestFile = fileIn(files, home, /^package\.json$/i);
  const manifest =
    manifestFile === undefined ? undefined : readJson(textAt(files, manifestFile), manifestFile);
  const pins = readPins(manifest);
  const babelFile = fileIn(files, home, /^(\.babelrc|babel\.config\.json)$/i);
  const babel =
    configAt(/^babel\.config\.[cm]?[jt]s$/i)[1]?.withImports ??
    (babelFile === undefined ? at(manifest, 'babel') : readJson(textAt(files, babelFile), babelFile));
  const compiler = readCompiler({ vite: vite?.withImports, craco: craco?.withImports, babel }, pins);
  const isCompiled = compiler.mode !== undefined;
  const ignored = [
    ...ignoredSettings(files, home, { viteFile, vite, postcssFile, postcss, manifest, isCompiled }),
    ...compiler.ignored,
  ];
  if (manifestFile !== undefined && manifest === undefined)
    ignored.push(`${manifestFile}, which is not JSON`);

  const folder = (from: string, option: string, usual = ''): string =>
    asFolder(inFolder(from, stringAt(vite?.data, option) ?? usual));
  const root = folder(home, 'root');
  const layout = {
    root,
    publicDir: folder(root, 'publicDir', 'public'),
    aliases: readAliases(
      files,
      home,
      at(vite?.data, 'resolve', 'alias') ?? at(craco?.data, 'webpack', 'alias'),
    ),
  };

  const names = [...files.keys()];
  const isCra = pins.has('react-scripts') && !pins.has('vite');
  const [pageFile] = (isCra ? [layout.publicDir] : [root, layout.publicDir]).flatMap(
    (one) => fileIn(files, one, /^index\.html$/i) ?? [],
  );
  const fileAt = (address: string): string | undefined =>
    /^([a-z]+:|\/\/)/i.test(address)
      ? undefined
      : resolveImport(names, layout, folderAt(pageFile!), address.replace(/^(?![./])/, './'));
  const {
    page,
    modules = [],
    ignored: unloaded = [],
  } = pageFile ? readIndexPage(files, pageFile, fileAt) : {};
  const main =
    modules.find((file) => mountsApp(files, file)) ?? modules.at(-1) ?? usualMain(files, root, isCra);
  const left = [...new Set([...unloaded, ...modules.filter((file) => file !== main)])];
  if (left.length > 0) ignored.push(`${left.join(', ')} in ${pageFile}`);

  const prefixes = [at(vite?.data, 'envPrefix') ?? 'VITE_'].flat().filter((one) => typeof one === 'string');
  const project: Project = {
    ...layout,
    main,
    page,
    pins,
    env: readEnv(files, folder(root, 'envDir'), prefixes.filter(Boolean)),
    define: defined(at(vite?.data, 'define')),
    sassPrelude: stringAt(vite?.data, 'css', 'preprocessorOptions', 'scss', 'additionalData') ?? '',
    compilerMode: compiler.mode,
  };
  return { project, ignored };
}

/** Only plain values and names, which is all that the bundler takes. */
function defined(define: Data): Record<string, string> {
  const isName = (text: string): boolean => /^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i.test(text);
  const isValue = (text: string): boolean => /^(-?\d+(\.\d+)?|"[^"\\\n]*")$/.test(text);
  return Object.fromEntries(
    [...fieldsOf(define)]
      .flatMap(([name, value]) =>
        typeof value === 'object' || value === undefined ? [] : [[name, String(value)] as const],
      )
      .filter(([name, code]) => isName(name) && (isName(code) || isValue(code))),
  );
}
