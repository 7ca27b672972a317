/** Where a string or a regular expression ends that `quote` opened just before `start`. None goes past its line. */
export function literalEnd(text: string, start: number, quote: string): number {
  let isInClass = false;
  for (let at = start; at < text.length; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (char === '\n' || (char === quote && !isInClass)) return at + 1;
    else if (quote === '/' && (char === '[' || char === ']')) isInClass = char === '[';
  }
  return text.length;
}
