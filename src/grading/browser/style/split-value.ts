import valueParser from 'postcss-value-parser';

/** The parts of a CSS value, split at each separator that is outside brackets and quotes. */
export function splitValue(value: string, separator: ' ' | ',' | '/' = ' '): string[] {
  const parts = [''];
  for (const node of valueParser(value).nodes) {
    const mark = node.type === 'space' ? ' ' : node.type === 'div' && node.value;
    if (mark === separator) parts.push('');
    else if (node.type !== 'comment') parts[parts.length - 1] += valueParser.stringify(node);
  }
  return parts.map((part) => part.trim()).filter((part) => part !== '');
}
