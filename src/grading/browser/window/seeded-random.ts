/** A `Math.random` that gives the same numbers for the same seed. */
export function seededRandom(seed: number | string): () => number {
  let state = Array.from(String(seed)).reduce(
    (hash, char) => Math.imul(hash ^ char.charCodeAt(0), 0x01000193),
    0x811c9dc5,
  );
  // A counter put through an integer hash: short, and even for neighbouring seeds.
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return ((twice ^ (twice >>> 15)) >>> 0) / 2 ** 32;
  };
}
