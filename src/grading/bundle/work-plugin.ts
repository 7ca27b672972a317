import type { OnLoadResult, OnResolveArgs, OnResolveResult, Plugin } from 'esbuild';
import { isBuiltin } from 'node:module';
import { didYouMean } from '../../text/did-you-mean.ts';
import { resolveFile } from '../intake/project/resolve-file.ts';
import { isPath, resolveImport, targetsOf } from '../intake/project/resolve-import.ts';
import type { ReadyWork } from '../intake/work.ts';
import { GENERATED, Generated } from './modules/generated.ts';
import { isInlined, loadFile, type Query } from './modules/load-file.ts';
import {
  BY_KEY,
  IN_PAGE,
  inPageModule,
  PAGE,
  PAGE_SHEET,
  pageModule,
  projectEntry,
  reactDomModule,
} from './modules/project-modules.ts';
import { addressOf } from './modules/served-files.ts';
import { isSharedPackage, packagePathOf } from './packages/allowed.ts';
import { narrowBarrels } from './packages/barrels.ts';
import {
  emptyModule,
  importPackage,
  type Purpose,
  shareWithPackages,
  shareWithPlugins,
} from './packages/import-package.ts';
import { awaitsInstall } from './packages/installed.ts';
import type { PackageUse } from './packages/package-use.ts';

export const NAMESPACE = 'work';

export interface Serving {
  work: ReadyWork;
  use: PackageUse;
  purpose: Purpose;
  /** The plain CSS of a style sheet: a file of the work, or one of the page's own. */
  cssOf: (sheet: string) => OnLoadResult;
  /** What to build in place of a script's text. */
  codeOf?: (file: string, text: string) => string;
  /** Told of each style sheet on the web, which is never fetched. */
  onRemoteSheet?: (address: string) => void;
  /** What to build in place of the work's own entry. */
  entry?: OnLoadResult;
  /** The Tailwind whose parts a config imports. */
  tailwind?: number;
}

const refuse = (text: string): OnResolveResult => ({ errors: [{ text }] });

/** Serves a submission's files from memory. It answers each of their imports, so only a package is read from disk. */
export function workPlugin({
  work,
  use,
  purpose,
  cssOf,
  codeOf,
  onRemoteSheet,
  entry,
  tailwind,
}: Serving): Plugin {
  const { project } = work;
  const names = [...work.files.keys()];
  const own = (path: string, suffix: Query = ''): OnResolveResult => ({ path, namespace: NAMESPACE, suffix });

  function noSuchFile(importer: string, written: string): OnResolveResult {
    const [target] = targetsOf(project, importer, written);
    if (target === undefined || target === '..' || target.startsWith('../')) {
      return refuse(
        `"${written}" is outside the kata's folder, so it cannot be imported. Move the file into the folder.`,
      );
    }
    const where = written.startsWith('/')
      ? `in ${project.publicDir}, and nothing outside the kata's folder can be imported`
      : "in the kata's folder";
    return refuse(
      `There is no file "${written}" ${where}.${didYouMean(target, names)} Check the path, and that the file was handed in.`,
    );
  }

  return {
    name: NAMESPACE,
    setup(build) {
      const generated = new Generated(build);
      const importing = { use, project, purpose, generated, tailwind };
      narrowBarrels(build, work.files);

      function resolveGenerated({
        path,
        importer,
        kind,
      }: OnResolveArgs): OnResolveResult | Promise<OnResolveResult> {
        if (path.startsWith(BY_KEY)) return own(path.slice(BY_KEY.length));
        if (path.startsWith(PAGE_SHEET)) return own(path);
        if (path === PAGE) return generated.add(PAGE, pageModule(project));
        if (path === IN_PAGE) return generated.add(IN_PAGE, inPageModule());
        if (isSharedPackage(path)) return { path, external: true };
        return resolve({ path, importer, kind });
      }

      function resolve({
        path: written,
        importer,
        kind,
      }: Pick<OnResolveArgs, 'path' | 'importer' | 'kind'>): OnResolveResult | Promise<OnResolveResult> {
        if (written === IN_PAGE && project.main) return generated.add(IN_PAGE, inPageModule());
        const from = importer.startsWith(PAGE_SHEET) ? project.page!.file : importer;
        const inCss = kind === 'import-rule' || kind === 'url-token' || kind === 'composes-from';
        if (inCss && /^(https?:|data:|\/\/|#)/i.test(written)) {
          if (kind === 'import-rule') onRemoteSheet?.(written);
          return { path: written, external: true };
        }
        const spellings = inCss && !isPath(written) ? [`./${written}`, written] : [written];
        const isFile = (one: string): boolean => isPath(one) || !isSharedPackage(one);
        const [file] = spellings
          .filter(isFile)
          .flatMap((one) => resolveImport(names, project, from, one) ?? []);
        if (kind === 'url-token') {
          if (file !== undefined && isInlined(work, file)) return own(file, '?css');
          return { path: file === undefined ? 'data:,' : addressOf(work, file), external: true };
        }
        const query = /\?(raw|url|inline|react)\b/.exec(written)?.[0] as Query | undefined;
        if (file !== undefined) return own(file, query);
        if (isPath(written)) return noSuchFile(from, written);

        // Webpack's older spelling of a package in CSS starts with a tilde.
        const specifier = written
          .replace(/^~/, '')
          .replace(/\?.*$/s, '')
          .replace(/^node:/, '');
        if (purpose === 'config' && isBuiltin(specifier)) return emptyModule(generated);
        if (project.main && /^react-dom(\/client)?$/.test(specifier))
          return generated.add(specifier, reactDomModule(specifier));
        const asPackage = packagePathOf(specifier);
        const isAliased = project.aliases.some(
          ({ from: start }) => start !== '' && written.startsWith(start) && start.endsWith('/'),
        );
        if (!asPackage) {
          return isAliased
            ? noSuchFile(from, written)
            : refuse(
                `"${written}" is not a package, nor an alias that the project's settings spell out. To import a file of your own, start its path with "./".`,
              );
        }
        if (
          !isSharedPackage(specifier) &&
          !project.pins.has(asPackage.name) &&
          !use.packages.find(asPackage.name) &&
          !awaitsInstall(asPackage.name)
        ) {
          if (isAliased || (inCss && /^[^/]+\.css$/i.test(specifier)))
            return noSuchFile(from, isAliased ? written : `./${written}`);
          const meant = [
            `${project.root}src/${specifier}`,
            ...targetsOf(project, from, `./${specifier}`),
          ].flatMap((target) => resolveFile(names, target) ?? []);
          if (meant[0])
            return refuse(
              `"${written}" is not a package. To import your own ${meant[0]}, start its path with "./", or set baseUrl in jsconfig.json.`,
            );
        }
        return importPackage(build, asPackage, kind, importing);
      }

      build.onResolve({ filter: /^entry$/ }, ({ kind }) => {
        if (kind !== 'entry-point') return undefined;
        const module = entry ?? (project.main === undefined ? undefined : projectEntry(work));
        return module ? generated.add('entry', module) : own(work.entry);
      });
      build.onResolve({ filter: /^/, namespace: NAMESPACE }, resolve);
      build.onResolve({ filter: /^/, namespace: GENERATED }, resolveGenerated);
      (purpose === 'config' ? shareWithPlugins : shareWithPackages)(build, importing);
      build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path, suffix }) =>
        path.startsWith(PAGE_SHEET)
          ? { ...cssOf(path), loader: 'css' }
          : loadFile(work, path, suffix as Query, cssOf, codeOf),
      );
    },
  };
}
