/** As a gradebook keeps a mark. */
export function twoPlaces(points: number): number {
  return Math.round(points * 100 + 1e-9) / 100;
}
