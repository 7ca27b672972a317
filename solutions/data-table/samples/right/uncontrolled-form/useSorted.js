export function useSorted(rows, key, direction) {
  if (!key) return rows;
  const compare = (a, b) =>
    typeof a[key] === 'number'
      ? a[key] - b[key]
      : a[key].localeCompare(b[key], 'en', { sensitivity: 'accent' });
  return structuredClone(rows).sort(direction === 'ascending' ? compare : (a, b) => compare(b, a));
}
