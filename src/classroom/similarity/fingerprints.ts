import { WinnowFilter } from '@dodona/dolos-core';
import { tokens } from '../../grading/intake/tokens.ts';

/** A fingerprint stands for this many tokens in a row: two or three lines. */
const RUN = 14;
/** Of this many neighbouring runs, at least one is kept. */
const WINDOW = 4;

export interface SourceText {
  name: string;
  text: string;
}

export interface Fingerprint {
  hash: number;
  file: string;
  firstLine: number;
  lastLine: number;
}

/** Dolos's winnowed fingerprints of a piece of work. */
export function fingerprints(files: readonly SourceText[], window = WINDOW): Fingerprint[] {
  return files
    .filter(({ name }) => /\.[cm]?[jt]sx?$/i.test(name))
    .flatMap(({ name, text }) => {
      const found = tokens(name, text);
      return new WinnowFilter(RUN, window)
        .fingerprints(found.map(({ kind }) => kind))
        .map(({ hash, start, stop }) => ({
          hash,
          file: name,
          firstLine: found[start]!.line,
          lastLine: found[stop]!.line,
        }));
    });
}

/** Every run of a starter, since the code around it decides which ones winnowing keeps. */
export function everyHash(files: readonly SourceText[]): Set<number> {
  return new Set(fingerprints(files, 1).map(({ hash }) => hash));
}
