import { valueAt } from '../kit/query-records.ts';
import type { Row } from './setup.ts';

type Test = (value: unknown, wanted: string) => boolean;

const equals: Test = (value, wanted) => String(value) === wanted;
const onNumber =
  (test: (value: number, bound: number) => boolean): Test =>
  (value, wanted) =>
    typeof value === 'number' && test(value, Number(wanted));
const onText =
  (method: 'includes' | 'startsWith' | 'endsWith'): Test =>
  (value, wanted) =>
    typeof value === 'string' && value.toLowerCase()[method](wanted.toLowerCase());

const OPERATORS: Record<string, Test> = {
  eq: equals,
  ne: (value, wanted) => !equals(value, wanted),
  lt: onNumber((value, bound) => value < bound),
  lte: onNumber((value, bound) => value <= bound),
  gt: onNumber((value, bound) => value > bound),
  gte: onNumber((value, bound) => value >= bound),
  in: (value, wanted) => wanted.split(',').some((one) => equals(value, one.trim())),
  contains: onText('includes'),
  startsWith: onText('startsWith'),
  endsWith: onText('endsWith'),
};

const CONDITION = new RegExp(`^(.+)[_:](${Object.keys(OPERATORS).join('|')})$`);

/** Answers a list request as json-server 1.0 does: with rows, or with a page of them in an envelope. */
export function queryRows(rows: Row[], query: URLSearchParams): unknown {
  const found = sort(filter(rows, query), query.get('_sort')?.split(',') ?? []);
  const [start, end, limit, asked, size] = ['_start', '_end', '_limit', '_page', '_per_page'].map((name) => {
    const value = Number.parseInt(query.get(name) ?? '', 10);
    return Number.isNaN(value) ? undefined : value;
  });
  if (start !== undefined) return found.slice(start, end ?? start + (limit ?? 0));
  if (limit !== undefined || !asked) return found.slice(0, limit ?? end);
  const perPage = size || 10;
  const pages = Math.ceil(found.length / perPage);
  const page = Math.max(1, Math.min(asked, pages));
  return {
    first: 1,
    prev: page > 1 ? page - 1 : null,
    next: page < pages ? page + 1 : null,
    last: pages,
    pages,
    items: found.length,
    data: found.slice((page - 1) * perPage, page * perPage),
  };
}

function filter(rows: Row[], query: URLSearchParams): Row[] {
  const conditions = [...query].filter(([key, wanted]) => wanted !== '' && query.getAll(key).length === 1);
  return rows.filter((row) =>
    conditions.every(([key, wanted]) => {
      const [, path = key, operator = 'eq'] = CONDITION.exec(key) ?? [];
      const value = valueAt(row, path);
      // So `_sort`, `q` and other names that are no field filter nothing out.
      const isPassedOver = ['eq', 'ne'].includes(operator) && ['undefined', 'object'].includes(typeof value);
      return isPassedOver || OPERATORS[operator]!(value, wanted);
    }),
  );
}

function sort(rows: Row[], keys: string[]): Row[] {
  return rows.sort((a, b) => {
    for (const key of keys) {
      const path = key.replace(/^-/, '');
      const order = compare(valueAt(a, path), valueAt(b, path));
      if (order !== 0) return path === key ? order : -order;
    }
    return 0;
  });
}

/** Empty values come last. */
function compare(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (!b && b !== 0) return -1;
  if (!a && a !== 0) return 1;
  if (typeof a === 'string' && typeof b === 'string') return a.localeCompare(b);
  return (a as number) < (b as number) ? -1 : 1;
}
