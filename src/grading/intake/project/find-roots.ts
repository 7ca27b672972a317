import { isScript } from '../file-names.ts';
import type { Files } from '../work.ts';
import { FRAMEWORKS } from './frameworks.ts';
import { fileIn, folderAt, shallowest, textAt } from './paths.ts';

const MAIN = /^(main|index)\.[jt]sx?$/i;
const MOUNTS = /['"]react-dom(\/client)?['"]/;
const MOUNTING_CALL = /\b(createRoot|hydrateRoot|render|hydrate)\s*\(/;
const BUILDS_APP = new RegExp(`"(${['react-scripts', ...FRAMEWORKS.keys()].join('|')})"\\s*:`);

/** The outermost folders that hold a React project. A server's package.json beside them does not count. */
export function findRoots(files: Files): string[] {
  const roots = new Set<string>();
  for (const path of files.keys()) {
    const folder = folderAt(path);
    const name = path.slice(folder.length).toLowerCase();
    const isPage = name === 'index.html' && /<script[^>]{0,200}module/i.test(textAt(files, path));
    if (isPage && !/(^|\/)public\/$/i.test(folder)) roots.add(folder);
    if (MAIN.test(name) && mountsApp(files, path)) roots.add(folder.replace(/(?<=^|\/)src\/$/i, ''));
    const isManifest = name === 'package.json' && BUILDS_APP.test(textAt(files, path));
    if (isManifest) roots.add(folder);
  }
  // Where Vite's root is src/, the settings are a level up.
  const withSettings = Array.from(roots, (root) => {
    const above = folderAt(root.slice(0, -1));
    return !files.has(`${root}package.json`) && fileIn(files, above, /^vite\.config\./i) ? above : root;
  });
  return shallowest([...new Set(withSettings)]);
}

/** The main file by custom, where no index.html names one. */
export function usualMain(files: Files, root: string, isCra: boolean): string | undefined {
  const candidates = [`${root}src/`, root].flatMap((folder) =>
    [...files.keys()].filter((path) => folderAt(path) === folder && MAIN.test(path.slice(folder.length))),
  );
  const craMain = isCra ? fileIn(files, `${root}src/`, /^index\.[jt]sx?$/i) : undefined;
  return craMain ?? candidates.find((path) => mountsApp(files, path));
}

export function mountsApp(files: Files, path: string): boolean {
  const text = isScript(path) ? textAt(files, path) : '';
  return MOUNTS.test(text) && MOUNTING_CALL.test(text);
}
