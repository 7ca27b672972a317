/** Below these, likeness is what any two answers to a short kata have. */
const LEAST_SIMILARITY = 0.7;
const LEAST_SHARED = 20;
/** Code that more students have than both of these is the usual answer. */
const COMMON_COUNT = 5;
const COMMON_SHARE = 0.2;

export interface RankedPair {
  /** Places in the list of works. */
  left: number;
  right: number;
  similarity: number;
  shared: number;
}

interface Ranking {
  /** The likest first. */
  pairs: RankedPair[];
  /** The hashes that were set aside as the usual answer. */
  common: Set<number>;
}

/**
 * Finds the works, each a list of distinct hashes, that share most of what is rare in the class. It goes by
 * an index of hashes: Dolos's own `allPairs` aligns every pair, half a million for 1,000 students.
 */
export function rankPairs(works: readonly Uint32Array[]): Ranking {
  const holders = new Map<number, number[]>();
  for (const [place, hashes] of works.entries()) {
    for (const hash of hashes) {
      if (!holders.has(hash)) holders.set(hash, []);
      holders.get(hash)!.push(place);
    }
  }
  const most = Math.max(COMMON_COUNT, COMMON_SHARE * works.filter(({ length }) => length > 0).length);
  const common = new Set([...holders].flatMap(([hash, places]) => (places.length > most ? hash : [])));
  const rare = works.map((hashes) => hashes.filter((hash) => !common.has(hash)));

  const pairs: RankedPair[] = [];
  for (const [left, hashes] of rare.entries()) {
    const sharedWith = new Uint32Array(works.length);
    for (const hash of hashes) for (const place of holders.get(hash)!) sharedWith[place]!++;
    for (let right = left + 1; right < works.length; right++) {
      const shared = sharedWith[right]!;
      const similarity = (2 * shared) / (hashes.length + rare[right]!.length);
      if (shared >= LEAST_SHARED && similarity >= LEAST_SIMILARITY)
        pairs.push({ left, right, similarity, shared });
    }
  }
  return { pairs: pairs.sort((a, b) => b.similarity - a.similarity || b.shared - a.shared), common };
}
