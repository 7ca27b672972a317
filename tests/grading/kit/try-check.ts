import { EMULATOR } from '../../../src/grading/browser/emulated/emulator.ts';
import { Output } from '../../../src/grading/browser/program/output.ts';
import { compileProgram } from '../../../src/grading/browser/program/compile-program.ts';
import { buildProgram } from '../../../src/grading/bundle/build-program.ts';
import type { Body } from '../../../src/grading/kit/check.ts';
import { runCheck } from '../../../src/grading/kit/run-check.ts';
import { BUILDER, workOf } from '../bundle/work-of.ts';

export const PASSED = { status: 'passed' };

/** Runs one check on the given source or work, in this process. */
export async function tryCheck(files, body: Body, strict = false, builder = BUILDER) {
  const built = await buildProgram(files.project ? files : workOf(files), builder);
  if ('status' in built) throw new Error(built.message);
  const run = {
    driver: EMULATOR,
    program: compileProgram(built.source),
    output: new Output(64),
    seed: '1',
    replays: false,
  };
  return runCheck({ bodies: [body], strict }, run);
}

/** The source of a component with React's hooks in scope. */
export function app(body: string, top = '') {
  return `import { Suspense, lazy, use, useEffect, useLayoutEffect, useRef, useState } from 'react';
${top}
export default function App(props) { ${body} }`;
}
