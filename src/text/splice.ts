export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Replaces parts of a script. Every line keeps its number, so that an error still points at the right one. */
export function splice(source: string, splices: readonly Splice[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start)) {
    // Callers pass parts that overlap, on which magic-string throws.
    if (start < done) continue;
    result += source.slice(done, start) + text + source.slice(start, end).replace(/[^\n]/g, '');
    done = end;
  }
  return result + source.slice(done);
}
