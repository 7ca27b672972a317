import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Plugin, transform } from 'esbuild';
import { slashPath } from '../../disk/slash-path.ts';
import { GRADER } from '../../grading/bundle/bundle-grader.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import { parseScript } from '../../grading/intake/project/syntax.ts';
import { runsTestFiles } from '../../grading/intake/starter.ts';
import type { Piece } from '../../grading/intake/cutting/held-back.ts';
import { jsonText } from '../../reports/json.ts';
import { splice } from '../../text/splice.ts';
import { copyOf, type FileSet } from '../file-set.ts';
import { ASSET_TYPES, carriedCode, PREVIEW } from '../grader-files.ts';
import { basicManifest } from './basic-manifest.ts';
import { basicTestFiles } from './basic-test-files.ts';
import { cutChecks } from './cut-checks.ts';
import { dropUnused } from './drop-unused.ts';

/** `graders/<id>/` without its edge checks. Only what the basic checks and the preview need is in it. */
export async function basicGrader(kata: Kata, options?: { hints: boolean }): Promise<FileSet> {
  const manifest = basicManifest(kata, options);
  const assets: FileSet = [];
  const files: FileSet = [
    ['kata.json', jsonText(manifest)],
    ...(runsTestFiles(kata) ? basicTestFiles(kata) : await basicChecks(kata, manifest, assets)),
  ];
  if (existsSync(path.join(kata.paths.grader, PREVIEW))) {
    const preview = await flatten(kata, PREVIEW, assets);
    files.push([PREVIEW, await tidy(dropUnused(preview, preview))]);
  }
  return [...files, ...assets].map(([name, content]) => [`graders/${kata.id}/${name}`, content]);
}

const cutCode = new WeakMap<Kata, Piece[]>();

/** What `basicGrader` has cut from a grader's own code. */
export function edgeCode(kata: Kata): Piece[] {
  return cutCode.get(kata) ?? [];
}

async function basicChecks(kata: Kata, { checks }: Manifest, assets: FileSet): Promise<FileSet> {
  if (kata.pullRequest) return copyOf(kata.paths.starter, 'starter');
  const whole = await flatten(kata, GRADER, assets);
  const { basic, pieces } = cutChecks(whole, kata, new Set(checks.map(({ id }) => id)));
  cutCode.set(kata, pieces);
  return [
    [GRADER, await tidy(dropUnused(basic, whole, await kitMethods(basic)))],
    ...copyOf(kata.paths.starter, 'starter'),
  ];
}

/** `entry` and the code that it imports as one module. Its styles and images are added to `assets`. */
async function flatten(kata: Kata, entry: string, assets: FileSet): Promise<string> {
  const dir = kata.paths.grader;
  const leaveOut: Plugin = {
    name: 'leave-out',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ path: target, resolveDir }) => {
        const file = path.resolve(resolveDir, target);
        const name = slashPath(dir, file);
        if (name.startsWith('../') || !ASSET_TYPES.includes(path.extname(name))) return undefined;
        assets.push(...copyOf(file, name));
        return { path: `./${name}`, external: true };
      });
    },
  };
  const { outputFiles } = await carriedCode(kata, [entry], { plugins: [leaveOut] });
  return outputFiles[0]!.text;
}

/** The methods that a page object may inherit from the kit's, which loads slowly and so only where it is named. */
async function kitMethods(code: string): Promise<string[]> {
  if (!code.includes('Checklist')) return [];
  const { Checklist } = await import('../../grading/kit/page-objects/checklist.ts');
  return Object.getOwnPropertyNames(Checklist.prototype);
}

/** Drops comments and unused imports, and lays the code out again. */
async function tidy(code: string): Promise<string> {
  const comments = parseScript(GRADER, code).comments ?? [];
  const bare = splice(
    code,
    comments.map(({ start, end }) => ({ start: start!, end: end!, text: '' })),
  );
  return (await transform(bare, { loader: 'tsx', jsx: 'preserve', charset: 'utf8' })).code;
}
