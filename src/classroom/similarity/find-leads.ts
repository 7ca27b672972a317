import type { Kata } from '../../grading/catalog/catalog.ts';
import { textAt } from '../../grading/intake/project/paths.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import type { Results } from '../../grading/results/schema.ts';
import { everyHash, type Fingerprint, fingerprints, type SourceText } from './fingerprints.ts';
import { type RankedPair, rankPairs } from './rank-pairs.ts';
import { distinctHandIns, repeatedUploads } from './teams.ts';

const MOST_PAIRS_PER_KATA = 25;

export interface LeadSide {
  /** The submission's id. */
  id: string;
  /** The lines that the other side also has, counted from 1. */
  matches: { file: string; lines: number[] }[];
}

export interface Lead {
  /** From 0 to 1: the share of their code that the two have in common, less the starter and the usual answer. */
  similarity: number;
  left: LeadSide;
  right: LeadSide;
}

export interface KataLeads {
  kata: string;
  /** How many pairs are alike. Only the likest are listed. */
  found: number;
  pairs: Lead[];
}

type CodeOf = (submissionId: string) => Promise<(SourceText & { kata: string })[]>;

/** Pairs of students whose code is alike, by kata. Only hashes are held; the few listed pairs are read again. */
export async function findLeads(
  results: Results,
  katas: readonly Kata[],
  codeOf: CodeOf,
): Promise<KataLeads[]> {
  const handIns = distinctHandIns(results.submissions);
  const ids = handIns.map(({ id }) => id);
  const groups = handIns.map(({ student }) => student?.group);
  const graded = new Set(results.submissions.flatMap((submission) => submission.katas.map(({ id }) => id)));
  const tallies = [...graded].map((kata) => ({
    kata,
    starter: everyHash(starterScripts(katas.find(({ id }) => id === kata))),
    works: [] as Uint32Array[],
  }));
  const ownPrints = (
    code: Awaited<ReturnType<CodeOf>>,
    { kata, starter }: (typeof tallies)[number],
  ): Fingerprint[] =>
    fingerprints(code.filter((file) => file.kata === kata)).filter(({ hash }) => !starter.has(hash));

  for (const id of ids) {
    const code = await codeOf(id);
    for (const tally of tallies) tally.works.push(Uint32Array.from(hashes(ownPrints(code, tally))));
  }

  const leads: KataLeads[] = [];
  for (const tally of tallies) {
    const repeats = repeatedUploads(groups, tally.works);
    const { pairs, common } = rankPairs(
      tally.works.map((work, place) => (repeats.has(place) ? new Uint32Array() : work)),
    );
    // Those of one group may be allowed to work together, so they never take the place of another pair.
    const isInGroup = ({ left, right }: RankedPair): boolean =>
      !!groups[left] && groups[left] === groups[right];
    pairs.sort((a, b) => Number(isInGroup(a)) - Number(isInGroup(b)));
    const side = async (place: number, other: number): Promise<LeadSide> => {
      const theirs = new Set(tally.works[other]);
      const prints = ownPrints(await codeOf(ids[place]!), tally);
      return {
        id: ids[place]!,
        matches: linesOf(prints.filter(({ hash }) => theirs.has(hash) && !common.has(hash))),
      };
    };
    const listed: Lead[] = [];
    for (const { left, right, similarity } of pairs.slice(0, MOST_PAIRS_PER_KATA)) {
      const rounded = Math.floor(similarity * 100) / 100;
      listed.push({ similarity: rounded, left: await side(left, right), right: await side(right, left) });
    }
    leads.push({ kata: tally.kata, found: pairs.length, pairs: listed });
  }
  return leads;
}

function hashes(prints: readonly Fingerprint[]): Set<number> {
  return new Set(prints.map(({ hash }) => hash));
}

function linesOf(prints: readonly Fingerprint[]): LeadSide['matches'] {
  const byFile = new Map<string, Set<number>>();
  for (const { file, firstLine, lastLine } of prints) {
    const lines = byFile.get(file) ?? new Set();
    for (let line = firstLine; line <= lastLine; line++) lines.add(line);
    byFile.set(file, lines);
  }
  return [...byFile].map(([file, lines]) => ({ file, lines: [...lines].sort((a, b) => a - b) }));
}

function starterScripts(kata: Kata | undefined): SourceText[] {
  if (!kata) return [];
  const files = starterFiles(kata);
  return Array.from(files.keys(), (name) => ({ name, text: textAt(files, name) }));
}
