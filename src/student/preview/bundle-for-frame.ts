import { type Builder, bundleWork } from '../../grading/bundle/bundle-work.ts';
import { servedFiles } from '../../grading/bundle/modules/served-files.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { BrowserCode } from './own-bundles.ts';

export interface FrameBundle extends BrowserCode {
  /** The work's own files that the app may ask for, by address. */
  served: ReturnType<typeof servedFiles>;
}

/** The grader's own bundle of `work`, made safe to hand to Vite. Undefined when it does not build. */
export async function bundleForFrame(work: Work, builder: Builder): Promise<FrameBundle | undefined> {
  if ('refusal' in work) return undefined;
  const bundle = await bundleWork({ ...work, entry: work.shown ?? work.entry }, builder, 'browser');
  if ('status' in bundle) return undefined;
  const map = JSON.parse(bundle.map) as { sources: string[]; mappings: string };
  const ownText = (source: string): string =>
    new TextDecoder().decode(work.files.get(source.replace(/^work:/, '')));
  return {
    // Vite reads any file that is named beside import.meta.url or import.meta.glob, so it must see neither.
    code: `const import_meta = { url: globalThis.location.href };\n${bundle.code.replaceAll('import.meta', 'import_meta')}`,
    css: bundle.css,
    served: servedFiles(work),
    // A source map comment in the work can name any file too, and Vite reads those whose text is missing.
    map: JSON.stringify({ ...map, mappings: `;${map.mappings}`, sourcesContent: map.sources.map(ownText) }),
  };
}
