import { standInFor } from '../../../grading/bundle/packages/stand-ins.ts';
import type { Kata } from '../../../grading/catalog/catalog.ts';
import { isScript } from '../../../grading/intake/file-names.ts';
import { specifiersIn } from '../../../grading/intake/project/imported-files.ts';
import { textAt } from '../../../grading/intake/project/paths.ts';
import { readProject } from '../../../grading/intake/project/read-project.ts';
import { starterFiles } from '../../../grading/intake/starter.ts';
import type { ReadyWork } from '../../../grading/intake/work.ts';
import { toolFor } from '../../../grading/test-runner/tool-names.ts';
import type { FramePackages } from '../frame-packages.ts';
import { MSW_GLOBAL } from './lab-module.ts';

const STAND_INS = {
  'kata-stand-ins/msw.js': `module.exports = globalThis.${MSW_GLOBAL};`,
  'kata-stand-ins/fetch.js': 'module.exports = (...args) => fetch(...args);',
  'kata-stand-ins/nothing.js': 'module.exports = {};',
};

export const isMsw = (specifier: string): boolean => /^msw($|\/)/.test(specifier);

/** The work with the lab's own files beside it, and stand-ins for what only a test runner has. */
export function labProject(kata: Kata, handedIn: ReadyWork, packages: FramePackages): ReadyWork {
  const work = fromMain(handedIn);
  const files = new Map([
    ...[...starterFiles(kata)].filter(([path]) => kata.lab?.files.includes(path)),
    ...work.files,
  ]);
  const specifiers = new Set(
    [...files.keys()].filter(isScript).flatMap((file) => [...specifiersIn(file, textAt(files, file))]),
  );
  const aliases = [...specifiers].flatMap((from) => {
    const to = standInOf(from);
    return to ? [{ from, exact: true, to: [to] }] : [];
  });
  for (const [path, code] of Object.entries(STAND_INS)) files.set(path, Buffer.from(code));
  // The build would otherwise make up for our version of a package that the frame has at the lab's.
  const pins = new Map([...work.project.pins].filter(([name]) => !packages[name]));
  return {
    ...work,
    files,
    project: { ...work.project, pins, aliases: [...aliases, ...work.project.aliases] },
  };
}

/** Intake may take a stray App file for the work, but a lab is its whole project. */
function fromMain(work: ReadyWork): ReadyWork {
  if (work.project.main !== undefined) return work;
  const { project } = readProject(work.files, '');
  return project.main === undefined ? work : { ...work, project, entry: project.main };
}

function standInOf(specifier: string): keyof typeof STAND_INS | undefined {
  if (isMsw(specifier)) return 'kata-stand-ins/msw.js';
  const tool = toolFor(specifier);
  if (tool === 'fetch') return 'kata-stand-ins/fetch.js';
  const isTool = specifier.startsWith('@testing-library/') || (tool && !standInFor(specifier));
  return isTool ? 'kata-stand-ins/nothing.js' : undefined;
}
