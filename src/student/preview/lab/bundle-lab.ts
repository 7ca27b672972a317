import { transform } from 'esbuild';
import type { Kata } from '../../../grading/catalog/catalog.ts';
import { isScript, isTestFile } from '../../../grading/intake/file-names.ts';
import { labJsonServer } from '../../../grading/intake/labs/read-json-server.ts';
import { specifiersIn } from '../../../grading/intake/project/imported-files.ts';
import { textAt } from '../../../grading/intake/project/paths.ts';
import type { Files, ReadyWork } from '../../../grading/intake/work.ts';
import type { BrowserCode } from '../own-bundles.ts';
import type { LabModule } from './lab-module.ts';
import { isMsw } from './lab-project.ts';

const ENTRY = 'kata-stand-ins/lab.js';

/** The module `kata:lab`, from a `labProject`. `build` gives a bundle, or why there is none. */
export async function bundleLab(
  kata: Kata,
  work: ReadyWork,
  build: (work: ReadyWork) => Promise<BrowserCode | string>,
): Promise<Pick<BrowserCode, 'code' | 'map'>> {
  const { files, project } = work;
  const importing = (isWanted: (specifier: string) => boolean): string[] =>
    [...files.keys()].filter(
      (file) => isScript(file) && [...specifiersIn(file, textAt(files, file))].some(isWanted),
    );
  const withMsw = importing(isMsw);
  // The app starts its own worker or does not, and a test's handlers may suit only that test.
  const others = withMsw.filter((file) => !textAt(files, file).includes('setupWorker'));
  const mocks = others.every(isTestFile) ? others : others.filter((file) => !isTestFile(file));

  const jsonServer = labJsonServer(kata, files);
  const data: Omit<LabModule, 'mocks'> = {
    addressBar: importing((specifier) => specifier.startsWith('react-router')).length > 0,
    hasMain: project.main !== undefined,
    hasApi: jsonServer !== undefined || withMsw.length > 0,
    jsonServer,
  };
  const compiled = await Promise.all(
    mocks
      .filter((file) => kata.lab?.files.includes(file))
      .map(async (file) => [file, await asCommonJs(files, file)] as const),
  );
  const bundle = (loaded: string[], first = ''): ReturnType<typeof build> => {
    const loaders = loaded.map((file) => `() => require(${JSON.stringify(`../${file}`)})`);
    const code = `${first} export default { ...${JSON.stringify(data)}, mocks: [${loaders.join()}] };`;
    return build({
      ...work,
      files: new Map([...files, ...compiled, [ENTRY, Buffer.from(code)]]),
      entry: ENTRY,
      project: { ...project, main: undefined, mount: undefined, page: undefined },
    });
  };
  let built = await bundle(mocks);
  if (typeof built === 'string')
    built = await bundle(
      [],
      `console.warn(${JSON.stringify(`The lab's msw handlers cannot be run here. ${built}`)});`,
    );
  return typeof built === 'string' ? { code: `throw new Error(${JSON.stringify(built)});` } : built;
}

/** A handler that assigns to an import stops a bundle. Under a test runner it fails only if it is used, and so it does here. */
function asCommonJs(files: Files, file: string): Promise<Uint8Array> {
  const loader = /\.[cm]?ts$/i.test(file) ? 'ts' : 'tsx';
  return transform(textAt(files, file), { loader, format: 'cjs', jsx: 'preserve' }).then(
    ({ code }) => Buffer.from(code),
    () => files.get(file)!,
  );
}
