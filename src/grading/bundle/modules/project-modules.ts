import { readFileSync } from 'node:fs';
import type { OnLoadResult } from 'esbuild';
import { componentUses } from '../../intake/project/component-uses.ts';
import type { Project } from '../../intake/project/project.ts';
import { nodesOf } from '../../intake/project/syntax.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { type Splice, splice } from '../../../text/splice.ts';

/** Specifiers that the plugin answers: in-page.ts, a file of the work by its key, a generated sheet, the page. */
export const IN_PAGE = 'kata:in-page';
export const BY_KEY = 'kata:file:';
export const PAGE_SHEET = 'kata:sheet:';
export const PAGE = 'kata:page';

const quoted = (text: unknown): string => JSON.stringify(text);

export function inPageModule(): OnLoadResult {
  return { contents: readFileSync(new URL('./in-page.ts', import.meta.url)), loader: 'ts' };
}

/** Runs the project as its page would. It exports what the graded file does, with the whole project as the App. */
export function projectEntry({ entry, project: { main, page } }: ReadyWork): OnLoadResult {
  const sheets = (page?.sheets ?? []).map((sheet, at) =>
    'file' in sheet ? BY_KEY + sheet.file : PAGE_SHEET + at,
  );
  const cdn = page?.tailwind ? [`${PAGE_SHEET}tailwind`] : [];
  const imports = [...(page ? [PAGE] : []), ...sheets, BY_KEY + main, ...cdn];
  const contents = `${imports.map((path) => `import ${quoted(path)};`).join('\n')}
    export * from ${quoted(BY_KEY + entry)};
    export { Project as default } from ${quoted(IN_PAGE)};`;
  return { contents, loader: 'js' };
}

export function pageModule({ page }: Project): OnLoadResult {
  const { body, title, attributes } = page!;
  const contents = `import { dressPage } from ${quoted(IN_PAGE)}; dressPage(${quoted({ body, title, attributes })});`;
  return { contents, loader: 'js' };
}

/** The CSS of one of the page's `<style>` elements, or of the Tailwind that it loads from a CDN. */
export function pageSheet({ page }: Project, which: string): string {
  if (which === 'tailwind') {
    return page?.tailwind === 4
      ? '@import "tailwindcss";'
      : '@tailwind base; @tailwind components; @tailwind utilities;';
  }
  const sheet = page?.sheets[Number(which)];
  return sheet && 'css' in sheet ? sheet.css : '';
}

/** `react-dom` or `react-dom/client` as a project's files see it. */
export function reactDomModule(specifier: string): OnLoadResult {
  const real = quoted(specifier);
  const contents = `import * as real from ${real};
    import { createRoot, hydrateRoot, render } from ${quoted(IN_PAGE)};
    export * from ${real};
    export { createRoot, hydrateRoot, render };
    export default { ...real, createRoot, hydrateRoot, render };`;
  return { contents, loader: 'js' };
}

/** Puts the grader's stand-ins where a script mounts the graded component, and where it asks for StrictMode. */
export function withStandIns(file: string, text: string, { main, mount }: Project): string {
  if (file !== main && file !== mount?.file) return text;
  const splices = componentUses(nodesOf(file, text), text).flatMap(
    ({ name, node, closing, isTag }): Splice[] => {
      const isGraded = file === mount?.file && name === mount.name;
      if (!isGraded && !/(^|\.)StrictMode$/.test(name)) return [];
      const tag = isGraded ? '__kata.Graded' : '__kata.Lenient';
      const opening = !isGraded ? tag : isTag ? `${tag} __of={${name}}` : `__kata.graded(${name})`;
      // Type arguments, as in `<List<Row> />`, cannot follow a prop.
      const end = isTag && text[node.end!] === '<' ? text.indexOf('>', node.end!) + 1 : node.end!;
      return [
        { start: node.start!, end, text: opening },
        ...(closing ? [{ start: closing.start!, end: closing.end!, text: tag }] : []),
      ];
    },
  );
  return splices.length === 0
    ? text
    : `${splice(text, splices)}\nimport * as __kata from ${quoted(IN_PAGE)};`;
}
