import { type Builder, bundleWork } from '../../grading/bundle/bundle-work.ts';
import { servedFiles } from '../../grading/bundle/modules/served-files.ts';
import { chooseReact } from '../../grading/bundle/packages/choose-react.ts';
import { Packages } from '../../grading/bundle/packages/installed.ts';
import { labStack } from '../../grading/bundle/stack/lab-stack.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { ReadyWork, Work } from '../../grading/intake/work.ts';
import { type FramePackages, packagesOfStack } from './frame-packages.ts';
import { bundleLab } from './lab/bundle-lab.ts';
import { labProject } from './lab/lab-project.ts';
import type { BrowserCode } from './own-bundles.ts';

export interface FrameBundle extends BrowserCode {
  /** The work's own files that the app may ask for, by address. */
  served: ReturnType<typeof servedFiles>;
  packages: FramePackages;
  /** Builds the module `kata:lab`, which only a new page needs. */
  lab: () => Promise<Pick<BrowserCode, 'code' | 'map'>>;
}

/** The grader's own bundle of `work`, made safe to hand to Vite. Or why it does not build. */
export async function bundleForFrame(
  kata: Kata,
  work: Work,
  builder: Builder,
): Promise<FrameBundle | string> {
  if ('refusal' in work) return work.refusal.message;
  const stack = kata.lab && (await labStack(kata));
  const packages = stack
    ? packagesOfStack(stack)
    : { ...chooseReact(work.project, new Packages(builder.workspace)).copies };
  const whole = stack ? labProject(kata, work, packages) : work;
  const build = (one: ReadyWork): Promise<BrowserCode | string> =>
    forVite(one, { ...builder, stack: stack?.root });
  const bundle = await build({ ...whole, entry: whole.shown ?? whole.entry });
  if (typeof bundle === 'string') return bundle;
  return {
    ...bundle,
    served: servedFiles(work),
    packages,
    lab: async () => (stack ? bundleLab(kata, whole, build) : { code: 'export default undefined;' }),
  };
}

async function forVite(work: ReadyWork, builder: Builder): Promise<BrowserCode | string> {
  const bundle = await bundleWork(work, builder, 'browser');
  if ('status' in bundle) return bundle.message;
  const map = JSON.parse(bundle.map) as { sources: string[]; mappings: string };
  const ownText = (source: string): string =>
    new TextDecoder().decode(work.files.get(source.replace(/^work:/, '')));
  return {
    // Vite reads any file that is named beside import.meta.url or import.meta.glob, so it must see neither.
    code: `const import_meta = { url: globalThis.location.href };\n${bundle.code.replaceAll('import.meta', 'import_meta')}`,
    css: bundle.css,
    // A source map comment in the work can name any file too, and Vite reads those whose text is missing.
    map: JSON.stringify({ ...map, mappings: `;${map.mappings}`, sourcesContent: map.sources.map(ownText) }),
  };
}
