export function matches(part, query) {
  return part.name.toLowerCase().includes(query.trim().toLowerCase());
}
