/** A path with forward slashes, and how much it counts towards a limit. */
export type Weighed = readonly [path: string, weight: number];

/** The folder, with its closing slash, or the file that holds the bulk; '' where nothing stands out. */
export function largestPart(files: readonly Weighed[]): string {
  let part = '';
  do {
    const inner = heaviestIn(part, files, part === '' ? 0.1 : 0.5);
    if (inner === undefined) break;
    part = inner;
  } while (part.endsWith('/'));
  return part;
}

/** The heaviest folder or file directly in `folder`, if it has more than `share` of the weight there. */
export function heaviestIn(folder: string, files: readonly Weighed[], share: number): string | undefined {
  const weights = new Map<string, number>();
  let total = 0;
  let heaviest: Weighed = ['', 0];
  for (const [path, weight] of files) {
    if (!path.startsWith(folder)) continue;
    total += weight;
    if (path === folder) continue;
    const part = path.slice(0, path.indexOf('/', folder.length) + 1 || undefined);
    const sum = (weights.get(part) ?? 0) + weight;
    weights.set(part, sum);
    if (sum > heaviest[1]) heaviest = [part, sum];
  }
  return heaviest[1] > total * share ? heaviest[0] : undefined;
}
