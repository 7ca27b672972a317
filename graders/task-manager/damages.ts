type Storage = Record<string, string>;

/** Deep enough for the fields of a task, in a list, in a library's wrapper. */
const DEPTHS = [1, 2, 3, 4];

/** Ways to damage what a page saved: each value as a whole, then each layer inside its own wrapper. */
export function damagesOf(saved: Storage): { how: string; storage: Storage }[] {
  const each = (damage: (value: string) => string): Storage =>
    Object.fromEntries(Object.entries(saved).map(([key, value]) => [key, damage(value)]));
  const inside = [
    ...DEPTHS.map((depth) => each(replacing((_, level) => level === depth, null))),
    each(replacing((part, level) => level > 0 && Array.isArray(part), [null, {}])),
  ];
  return [
    { how: 'cut short', storage: each((value) => value.slice(0, -2)) },
    ...['null', '{}', '[null, {}]'].map((json) => ({
      how: `replaced with ${json}`,
      storage: each(() => json),
    })),
    ...inside.flatMap((storage) => {
      const changed = Object.keys(saved).filter((key) => storage[key] !== saved[key]);
      const how = `changed to ${changed.map((key) => storage[key]).join(' and ')}`;
      return changed.length > 0 ? { how, storage } : [];
    }),
  ];
}

/** Puts `junk` in the place of the picked parts of a JSON text. Any other text is left as it is. */
function replacing(
  picks: (part: unknown, level: number) => boolean,
  junk: unknown,
): (json: string) => string {
  function walk(part: unknown, level: number): unknown {
    if (picks(part, level)) return junk;
    if (Array.isArray(part)) return part.map((one) => walk(one, level + 1));
    if (typeof part !== 'object' || part === null) return part;
    return Object.fromEntries(Object.entries(part).map(([key, one]) => [key, walk(one, level + 1)]));
  }
  return (json) => {
    try {
      return JSON.stringify(walk(JSON.parse(json), 0));
    } catch {
      return json;
    }
  };
}
