import { format as pretty } from '@vitest/pretty-format';
import { format, objDisplay } from '@vitest/utils/display';
import type { TestSettings } from '../types.ts';

/** The rows of `each`, from a list or from a table in a template. */
export function rowsOf(table: readonly unknown[], cells: unknown[]): unknown[] {
  if (!('raw' in table)) return [...table];
  const names = String(table[0])
    .split('|')
    .map((name) => name.trim());
  return Array.from({ length: cells.length / names.length }, (_, row) =>
    Object.fromEntries(names.map((name, column) => [name, cells[row * names.length + column]])),
  );
}

/** A row's title, with each `%s` and `$name` filled in as that runner does. */
export function titleOf(
  template: string,
  row: unknown[],
  index: number,
  { runner, major }: TestSettings,
  isTable: boolean,
): string {
  const left = [...row];
  const show = (value: unknown): string => {
    if (runner === 'vitest' && (major < 5 || typeof value !== 'string'))
      return objDisplay(value, { truncate: 40 });
    return typeof value === 'object' ? pretty(value, { min: true, maxDepth: 1 }) : String(value as string);
  };
  return template.replace(/%[%#$sdifjoOp]|\$([\w.]*\w)/g, (mark, path?: string) => {
    if (path !== undefined) {
      const [first] = row;
      if (runner === 'jest' && major < 27 && !isTable) return mark;
      if (typeof first !== 'object' || first === null || !(path.split('.')[0]! in first)) return mark;
      return show(path.split('.').reduce<unknown>((value, key) => Object(value)[key], first));
    }
    if (mark === '%%') return '%';
    if (mark === '%#' || mark === '%$') return String(index + Number(mark === '%$'));
    if (left.length === 0 || (mark === '%p' && runner === 'vitest')) return mark;
    return mark === '%p' ? pretty(left.shift(), { min: true }) : format(mark, left.shift());
  });
}
