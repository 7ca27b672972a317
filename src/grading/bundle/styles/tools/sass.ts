import { compileString, type Exception, type Importer, Logger, type Syntax } from 'sass';
import type { ToolInput, ToolOutput } from '../style-job.ts';
import { messageOf, sheetTable } from './sheet-table.ts';

const urlOf = (name: string): URL => new URL(`sheet:/${encodeURIComponent(name)}`);
const nameAt = (url: URL): string => decodeURIComponent(url.pathname.slice(1));
const syntaxOf = (name: string): Syntax =>
  /\.sass$/i.test(name) ? 'indented' : /\.scss$/i.test(name) ? 'scss' : 'css';

/** Tailwind 4's sheet is no CSS that Sass can read, so its import is passed on. */
const TAILWIND = 'node_modules/tailwindcss/index.css';

export function run(input: ToolInput): ToolOutput {
  const sheets = sheetTable(input);
  const importer: Importer<'sync'> = {
    canonicalize(specifier, { containingUrl }) {
      const target = containingUrl ? sheets.target(nameAt(containingUrl), decodeURI(specifier)) : undefined;
      return target === undefined ? null : urlOf(target);
    },
    load(url) {
      const name = nameAt(url);
      return {
        contents: name === TAILWIND ? '@import "tailwindcss";' : sheets.textOf(name),
        syntax: syntaxOf(name),
      };
    },
  };
  try {
    const { css } = compileString(sheets.textOf(input.entry), {
      url: urlOf(input.entry),
      syntax: syntaxOf(input.entry),
      importers: [importer],
      logger: Logger.silent,
      charset: false,
      alertColor: false,
    });
    return { css };
  } catch (error) {
    const { sassMessage, span } = error as Partial<Exception>;
    const place = span?.url && {
      file: nameAt(span.url),
      line: span.start.line + 1,
      column: span.start.column + 1,
    };
    return { error: messageOf(sassMessage ?? error), ...place };
  }
}
