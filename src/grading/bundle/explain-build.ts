import type { BuildFailure, Location, Message } from 'esbuild';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import { isScript } from '../intake/file-names.ts';
import { textAt } from '../intake/project/paths.ts';
import { Refusal } from '../intake/tree.ts';
import type { ReadyWork } from '../intake/work.ts';
import type { Stop } from '../results/kata-result.ts';
import type { SourceLocation } from '../results/schema.ts';
import { OutsidePackages } from './build-with.ts';
import { explainSyntax } from './explain-syntax.ts';
import { locate, locateIn } from './locate.ts';
import { packagePathOf } from './packages/allowed.ts';
import type { PackageUse } from './packages/package-use.ts';

const IN_PACKAGE = /.*node_modules\/((?:@[^/]+\/)?[^/]+)\//;
const MEND_THAT = 'Mend that, and the checks can run.';

/** Why a build failed, for the student. An error that is not the work's is thrown again. */
export async function explainBuild(error: unknown, work: ReadyWork, use: PackageUse): Promise<Stop> {
  const { errors = [] } = error as Partial<BuildFailure>;
  // What a plugin throws comes back as an error's detail.
  const refusal = [error, ...errors.map(({ detail }): unknown => detail)].find(
    (one) => one instanceof Refusal,
  );
  if (refusal) return refusal.stop;
  if (error instanceof OutsidePackages) {
    return invalid(
      'A package that the work imports leads outside node_modules, to files that work may not import. Install a copy of the package, not a link to a folder.',
    );
  }
  if (errors.length === 0) throw error;
  const reasons = errors.map((message) => reasonOf(message, use));
  // After a tag that is left open, the code reads as its text, so the errors before this one only follow from it.
  const unclosed = errors.find(({ text }) => text.includes('does not match opening'));
  const first = errors[0]!.text.includes('not valid inside a JSX') && unclosed ? unclosed : errors[0]!;
  const { location, text, notes, pluginName } = first;
  const stoppedAt = await placeOf(location, work);
  const meaning =
    stoppedAt && !pluginName && isScript(stoppedAt.file) && reasons[0]!.endsWith(MEND_THAT)
      ? explainSyntax(stoppedAt.file, textAt(work.files, stoppedAt.file), text, stoppedAt)
      : undefined;
  // A tag that is left open is only noticed at the next closing tag, which is innocent.
  const opened =
    /does not match opening|before a closing/.test(text) && (await placeOf(notes[0]?.location, work));
  const better =
    stoppedAt &&
    meaning?.place &&
    (await locateIn(work.files, stoppedAt.file, meaning.place.line, meaning.place.column));
  const place = better || opened || stoppedAt;
  const reason = meaning ? `${better ? '' : `${inPlainWords(text)}. `}${meaning.words}` : reasons[0];
  const message = `${place ? `${place.file}, line ${place.line}: ` : ''}${reason}`;
  return { ...(use.refusal(message) ?? invalid(message)), ...(place && { location: place }) };
}

async function placeOf(
  location: Location | null | undefined,
  work: ReadyWork,
): Promise<SourceLocation | undefined> {
  if (!location) return undefined;
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1;
  return locate(work.files, location.file, location.line, column);
}

function invalid(message: string): Stop {
  return { status: 'invalid', message };
}

function reasonOf({ text, location, pluginName }: Message, use: PackageUse): string {
  if (pluginName) return text;
  const [, source = '', wanted] = /^No matching export in "(.*)" for import "(.*)"/.exec(text) ?? [];
  const exporter = packageAt(source);
  if (exporter) {
    const mismatch = use.mismatch(exporter);
    if (mismatch) use.want(exporter);
    return `${exporter} has no export named "${wanted}". ${mismatch ?? "Check the name against the package's docs."}`;
  }
  const file = location?.file ?? '';
  if (file === '' || /^(work|kata):/.test(file)) return `${inPlainWords(text)}. ${MEND_THAT}`;

  // The text of an error in a package may quote this machine's files, so it is left out.
  const owner = packageAt(file) ?? 'A package';
  const needed = packagePathOf(/^Could not resolve "(?:node:)?(.*)"/.exec(text)?.[1] ?? '')?.name;
  if (needed && !isBuiltin(needed) && !use.whyNever(needed) && !use.take(needed))
    return `${owner} needs ${needed}.`;
  return `${owner} cannot be built for a browser${needed ? `: it needs "${needed}"` : ''}. Use a package that runs in one.`;
}

function packageAt(file: string): string | undefined {
  if (file === '' || /^(work|kata):/.test(file)) return undefined;
  // In a workspace, a package's path from ours does not pass through node_modules.
  return IN_PACKAGE.exec(path.resolve(PACKAGE_ROOT, file).replaceAll('\\', '/'))?.[1];
}

function inPlainWords(text: string): string {
  if (text.startsWith('Top-level await')) return '"await" can only be used inside an async function here';
  if (text.startsWith('Could not resolve'))
    return 'An import path cannot be worked out as the code runs; write it out in full';
  return text.replaceAll('"work:', '"').replace(/: \S*node_modules\//, ': ');
}
