import { faultText, totalText, verificationText } from '../../authoring/verify/verification-text.ts';
import {
  totalFigures,
  type Verification,
  verdictOf,
  verifyKata,
} from '../../authoring/verify/verify-kata.ts';
import { isShipped, type Kata, loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { findWorkspace } from '../../grading/catalog/roots.ts';
import { TRACKS } from '../../grading/catalog/tracks.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';

export interface VerifyFlags extends EngineFlags {
  seed: number;
  seeds: number;
  mutants?: boolean;
  json?: boolean;
  watch?: boolean;
}

export async function verify(names: string[], flags: VerifyFlags): Promise<void> {
  const katas = chosenKatas(names);
  if (!flags.watch) return verifyAll(katas, flags);
  const { verifyOnSave } = await import('./verify-on-save.ts');
  await verifyOnSave(katas, (ids) => verifyAll(chosenKatas(ids), flags));
}

async function verifyAll(katas: readonly Kata[], flags: VerifyFlags): Promise<void> {
  const workspace = findWorkspace();
  const seeds = Array.from({ length: flags.seeds }, (_, index) => flags.seed + index);
  const style = terminalStyle(process.stdout);
  const done: Verification[] = [];
  const engine = await createEngine(engineOptions(flags));
  try {
    for (const kata of katas) {
      const verification = await verifyKata(kata, engine, { seeds, mutants: flags.mutants, workspace });
      done.push(verification);
      if (!flags.json) console.log(verificationText(verification, style));
    }
  } finally {
    await engine.close();
  }
  const anyShipped = katas.some((kata) => isShipped(kata) && TRACKS.has(kata.track));
  console.log(
    flags.json
      ? json(done, seeds)
      : `\n${totalText(done, totalFigures(done), seeds.length, style, anyShipped)}`,
  );
  process.exitCode = done.some(({ faults }) => faults.length > 0) ? 1 : 0;
}

/** With no names, a workspace that has katas of its own means those. */
function chosenKatas(names: readonly string[]): Kata[] {
  const workspace = findWorkspace();
  const catalog = loadCatalog();
  if (names.length > 0) return selectKatas(catalog, names);
  const own = catalog.filter(({ paths }) => paths.root === workspace);
  return own.length > 0 ? own : catalog;
}

function json(done: readonly Verification[], seeds: readonly number[]): string {
  const plain = terminalStyle({}, {});
  const katas = done.map((kata) => ({
    ...kata,
    proven: verdictOf(kata) === 'proven',
    draft: verdictOf(kata) === 'draft',
    faults: kata.faults.map((fault) => faultText(fault, plain)),
  }));
  const proven = katas.every((kata) => kata.proven);
  return JSON.stringify({ schemaVersion: 1, proven, seeds, total: totalFigures(done), katas }, null, 2);
}
