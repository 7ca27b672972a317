import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { isScript } from '../../grading/intake/file-names.ts';
import { textAt } from '../../grading/intake/project/paths.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { readSample } from '../../grading/intake/read-sample.ts';
import { sameText, starterFiles } from '../../grading/intake/starter.ts';
import { tokens } from '../../grading/intake/tokens.ts';
import type { Files } from '../../grading/intake/work.ts';
import { DEFAULT_LIMITS } from '../../grading/results/limits.ts';

/** What some code adds to the starter. */
export interface Shape {
  /** Its runs of tokens. Names, layout, comments and types make no difference. */
  runs: ReadonlySet<string>;
  /** The changed files, without their white space. */
  text: string;
}

export interface Source {
  /** Absent for the reference solution. */
  sample?: string;
  shape: Shape;
}

export interface Likeness {
  sample?: string;
  /** From 0 to 1: how much of the source is in the work. */
  share: number;
  /** And the work has next to nothing else. */
  isSame: boolean;
}

/** Two or three lines. */
const RUN = 14;
/** Below these, likeness is what two honest answers can have. A shorter answer must be a copy to the letter. */
const LEAST = { runs: 70, share: 0.7, runsOfCopy: 50 };
const SAME = 0.97;

const starters = new WeakMap<Kata, Set<string>>();

export function shapeOf(files: Files, kata: Kata): Shape {
  if (!starters.has(kata)) starters.set(kata, new Set(runsIn(starterFiles(kata))));
  const starter = starterFiles(kata);
  const changed = new Map(
    [...files].filter(([name, bytes]) => isScript(name) && !sameText(bytes, starter.get(name))),
  );
  return {
    runs: new Set(runsIn(changed).filter((run) => !starters.get(kata)!.has(run))),
    text: Array.from(changed.keys(), (name) => textAt(changed, name).replace(/\s+/g, '')).join(''),
  };
}

/** The reference, and each sample that is a folder. The other samples are small edits of these. */
export async function sourcesOf(kata: Kata): Promise<Source[]> {
  const { solution } = kata.paths;
  const samples = ['right', 'wrong'].flatMap((kind) => {
    const folder = path.join(solution, 'samples', kind);
    return existsSync(folder) ? readdirSync(folder).map((name) => `${kind}/${name}`) : [];
  });
  const reference = await readKataFolder(solution, kata, DEFAULT_LIMITS);
  const sources: Source[] = [];
  for (const sample of [undefined, ...samples]) {
    const work = sample
      ? await readSample(path.join(solution, 'samples', sample), kata, reference, DEFAULT_LIMITS)
      : reference;
    if ('files' in work) sources.push({ sample, shape: shapeOf(work.files, kata) });
  }
  return sources;
}

/** The source that the work is most like, if it is very like any. Code that is added around a copy does not hide it. */
export function likest(work: Shape, sources: readonly Source[]): Likeness | undefined {
  return sources
    .flatMap(({ sample, shape }) => {
      const shared = [...shape.runs].filter((run) => work.runs.has(run)).length;
      const share = shared / shape.runs.size;
      const least = work.text.includes(shape.text) ? LEAST.runsOfCopy : LEAST.runs;
      if (shared < least || share < LEAST.share) return [];
      return { sample, share, isSame: Math.min(share, shared / work.runs.size) >= SAME };
    })
    .sort((a, b) => Number(b.isSame) - Number(a.isSame) || b.share - a.share)[0];
}

function runsIn(files: Files): string[] {
  return [...files.keys()].filter(isScript).flatMap((name) => {
    const kinds = tokens(name, textAt(files, name), { bare: true }).map(({ kind }) => kind);
    return kinds.slice(RUN - 1).map((_, at) => kinds.slice(at, at + RUN).join(' '));
  });
}
