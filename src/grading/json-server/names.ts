import type { Database, Row } from './setup.ts';

/** The first that fits applies. */
const SINGULARS: [RegExp, string][] = [
  [/people$/, 'person'],
  [/children$/, 'child'],
  [/quizzes$/, 'quiz'],
  [/(series|species|news|ss)$/, '$1'],
  [/(movie|cookie|smoothie|hoodie|zombie|calorie|^pie|^tie)s$/, '$1'],
  [/ies$/, 'y'],
  [/(ss|sh|ch|x|status|^bus|campus|hero|potato|tomato)es$/, '$1'],
  [/(shel|wol|lea|^el)ves$/, '$1f'],
  [/s$/, ''],
];

export function singular(name: string): string {
  const rule = SINGULARS.find(([ending]) => ending.test(name));
  return rule ? name.replace(...rule) : name;
}

export function rowsOf(database: Database, name: string): Row[] | undefined {
  const rows = database[name];
  return Array.isArray(rows) ? rows : undefined;
}

/** The list that holds each `one`: the posts for `post`. */
export function rowsOfEach(database: Database, one: string): Row[] | undefined {
  const name = Object.keys(database).find((name) => singular(name) === one);
  return name === undefined ? undefined : rowsOf(database, name);
}

/** A new id in text. It is not random, so that a lab's marks repeat. */
export function unusedId(rows: Row[], id: string, next: () => number): string {
  const made = `a${next().toString(16).padStart(3, '0')}`;
  return rows.some((row) => row[id] === made) ? unusedId(rows, id, next) : made;
}
