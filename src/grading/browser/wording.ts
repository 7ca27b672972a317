const LONGEST_QUOTE = 240;
const LONGEST_LIST = 12;

/** Text in quotes, cut at a length that still shows a difference. A line break shows as ⏎. */
export function quote(text: string): string {
  if (/^ {1,20}$/.test(text))
    return `"${'␣'.repeat(text.length)}" (${text.length === 1 ? 'a space' : `${text.length} spaces`})`;
  const cut = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${cut.replace(/\r?\n/g, '⏎')}"`;
}

/** `a, b and c`; a long list is cut, and an empty one is `none`. */
export function listOf(items: readonly string[], last: 'and' | 'or' = 'and'): string {
  if (items.length <= 1) return items[0] ?? 'none';
  if (items.length > LONGEST_LIST) {
    return `${items.slice(0, LONGEST_LIST).join(', ')} and ${items.length - LONGEST_LIST} more`;
  }
  return `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

/** A plain value on one line. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) {
    const rest = value.length > 40 ? [`… ${value.length - 40} more`] : [];
    return `[${[...value.slice(0, 40).map(describeValue), ...rest].join(', ')}]`;
  }
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${describeValue(field)}`);
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
}
