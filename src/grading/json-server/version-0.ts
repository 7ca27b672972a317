import { queryRecords } from '../kit/query-records.ts';
import { readFields } from '../kit/read-fields.ts';
import type { Dialect } from './dialect.ts';
import { rowsOf, rowsOfEach, singular, unusedId } from './names.ts';
import type { Database, JsonServerSetup, Row } from './setup.ts';

/** json-server 0.17. */
export function version0(database: Database, { id, foreignKeySuffix: suffix }: JsonServerSetup): Dialect {
  let made = 0;
  const find = (rows: Row[], wanted: unknown): Row | undefined =>
    rows.find((row) => String(row[id]) === String(wanted));

  function withRelated(name: string, row: Row, query: URLSearchParams): Row {
    const whole = { ...row };
    for (const children of query.getAll('_embed'))
      whole[children] = (rowsOf(database, children) ?? []).filter(
        (child) => child[singular(name) + suffix] === row[id],
      );
    for (const parent of query.getAll('_expand')) {
      const rows = rowsOfEach(database, parent);
      if (rows) whole[parent] = find(rows, row[parent + suffix]);
    }
    return whole;
  }

  function nextId(rows: Row[]): number | string {
    const ids = rows.map((row) => row[id]).filter((value) => value !== undefined);
    if (!ids.every((value) => typeof value === 'number')) return unusedId(rows, id, () => ++made);
    return ids.reduce((most, value) => Math.max(most, value), 0) + 1;
  }

  const isOrphan = (row: Row): boolean =>
    Object.entries(row).some(([key, value]) => {
      const parents = key.endsWith(suffix) && rowsOfEach(database, key.slice(0, -suffix.length));
      return parents && value !== null && !find(parents, value);
    });

  return {
    notFound: { status: 404, body: {} },
    read: readFields,
    withRelated,
    list(name, rows, url) {
      const { items, headers } = queryRecords(rows, url);
      return { body: items.map((row) => withRelated(name, row, url.searchParams)), headers };
    },
    create(rows, fields) {
      const row = { ...fields, [id]: fields[id] || nextId(rows) };
      if (find(rows, row[id])) return { status: 500, body: 'Error: Insert failed, duplicate id' };
      rows.push(row);
      return { status: 201, body: row };
    },
    afterDelete() {
      const kept = Object.entries(database).map(([name, rows]) => [
        name,
        Array.isArray(rows) ? rows.filter((row) => !isOrphan(row)) : rows,
      ]);
      Object.assign(database, Object.fromEntries(kept));
      return {};
    },
  };
}
