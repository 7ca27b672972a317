const DEEPEST = 12;

/**
 * A copy that holds data alone. Whatever the page hands over is copied before it is compared, so that later
 * changes do not show in it, and no method of the page's (`asymmetricMatch`, `toJSON`) can steer a comparison.
 */
export function plainCopy(value: unknown, parents: readonly unknown[] = []): unknown {
  if (typeof value === 'function') return '[function]';
  if (typeof value !== 'object' || value === null) return value;
  if (parents.includes(value) || parents.length > DEEPEST) return '[nested]';
  const copy = (inner: unknown): unknown => plainCopy(inner, [...parents, value]);
  if (Array.isArray(value)) return Array.from({ length: value.length }, (_, index) => copy(value[index]));
  switch (Object.prototype.toString.call(value).slice('[object '.length, -1)) {
    case 'Set':
      return Array.from(value as Set<unknown>, copy);
    case 'Map':
      return Array.from(value as Map<unknown, unknown>, copy);
    case 'Date':
      return new Date(Number(value));
    case 'Error':
    case 'DOMException':
      return { name: copy((value as Error).name), message: copy((value as Error).message) };
    case 'Object':
      if ('$$typeof' in value) return '[React element]';
      if ('nativeEvent' in value) return '[event]';
      return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field)]));
    default:
      return Object.prototype.toString.call(value);
  }
}
