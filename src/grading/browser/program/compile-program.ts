import type { PageScript } from '../environment.ts';
import type { ServedFile } from '../network/served-file.ts';
import { parseSheet, type Stylesheet } from '../style/sheet.ts';

/** What stack traces call the student's bundle. */
export const SUBMISSION_FILE = 'submission.js';

/** A bundled submission, as it is sent to whatever hosts the graders. */
export interface ProgramSource {
  code: string;
  css: string;
  /** The work's own files that the page may ask for. */
  served: ServedFile[];
  /** The shared packages that the bundle imports. */
  imports: string[];
  /** Where each package that the page may load was bundled to. */
  packageFiles: Record<string, string>;
  /** The layout engine's WebAssembly. */
  layoutFile: string;
}

/** A submission, compiled once and run afresh in every page. */
export interface Program extends ProgramSource {
  script: PageScript;
  sheet: Stylesheet;
  /**
   * Whether its code names sound or drawing, the end of a transition or an animation, the pointer's events, and
   * anything that a browser tells of only when it draws a frame.
   */
  mentions: Record<'media' | 'transitions' | 'animations' | 'pointer' | 'frames', boolean>;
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
    code: `(function (module, require, __caught) {'use strict';${code}\n})`,
  };
  const mentions = {
    media: /audio|video|canvas|speech|vibrate|\.play\b/i.test(source.code),
    transitions: /transition(end|start)/i.test(source.code),
    animations: /animation(end|start)/i.test(source.code),
    frames: /Observer|scroll|dialog|popover|autofocus|selectionchange|react-virtual/i.test(source.code),
    pointer: /mouse|pointer[a-z]|['"`](on)?pointer['"`]\s*\+|pointer\$/i.test(source.code),
  };
  return { ...source, script, sheet: parseSheet(source.css), mentions, hasOwnRouter: false };
}
