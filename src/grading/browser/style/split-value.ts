const TOKEN = /"[^"]*"|'[^']*'|[^]/g;

/** The parts of a CSS value, split at each separator that is outside brackets and quotes. */
export function splitValue(value: string, separator: RegExp = /\s/): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of value.matchAll(TOKEN)) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (depth <= 0 && token.length === 1 && separator.test(token)) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== '');
}
