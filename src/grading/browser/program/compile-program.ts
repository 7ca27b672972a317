import type { PageScript } from '../environment.ts';
import type { ServedFile } from '../network/served-file.ts';
import { parseSheet, type Stylesheet } from '../style/sheet.ts';

/** What stack traces call the student's bundle. */
export const SUBMISSION_FILE = 'submission.js';

const MENTIONS = {
  media: /audio|video|canvas|speech|vibrate|\.play\b/i,
  transitions: /transition(end|start)/i,
  animations: /animation(end|start)/i,
  pointer: /mouse|pointer[a-z]|['"`](on)?pointer['"`]\s*\+|pointer\$/i,
  temporal: /\bTemporal\b/,
  boxes: /offset(Parent|Top|Left)|getClientRects|attachShadow/,
  /** What a browser tells of only when it draws a frame. */
  frames: /Observer|scroll|[('"<]dialog|showModal|popover|selectionchange|react-virtual/i,
};

/** A bundled submission, as it is sent to whatever hosts the graders. */
export interface ProgramSource {
  code: string;
  css: string;
  /** The work's own files that the page may ask for. */
  served: ServedFile[];
  /** The shared packages that the bundle imports. */
  imports: string[];
  /** The React that it runs on. `19-for-older` stands in for an older one that the project pins and the owner lacks. */
  react: '19' | '18' | '19-for-older';
  /** Where each package that the page may load was bundled to. */
  packageFiles: Record<string, string>;
  /** Its address, for a person who debugs the work. */
  sourceMap?: string;
  /** The layout engine's WebAssembly. */
  layoutFile: string;
}

/** A submission, compiled once and run afresh in every page. */
export interface Program extends ProgramSource {
  script: PageScript;
  sheet: Stylesheet;
  /** Whether its code names these. What only such code can tell is left out for other work, to save time. */
  mentions: Record<keyof typeof MENTIONS, boolean>;
  /** Set once the work has shown that it brings a router, so that none is supplied. */
  hasOwnRouter: boolean;
}

export function compileProgram(source: ProgramSource): Program {
  // The bundler puts each `catch` on a line of its own, so no line or column that matters moves.
  const code = source.code.replace(
    /^( *\} catch) (?:\((\w+)\) )?\{$/gm,
    (_, start: string, name = '__error') => `${start} (${name}) { __caught(${name});`,
  );
  const script = {
    name: SUBMISSION_FILE,
    code: `(function (module, require, __caught) {'use strict';${code}\n})${source.sourceMap ? `\n//# sourceMappingURL=${source.sourceMap}` : ''}`,
  };
  const mentions = Object.fromEntries(
    Object.entries(MENTIONS).map(([name, pattern]) => [name, pattern.test(source.code)]),
  ) as Program['mentions'];
  return { ...source, script, sheet: parseSheet(source.css), mentions, hasOwnRouter: false };
}
