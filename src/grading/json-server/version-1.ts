import type { Dialect } from './dialect.ts';
import { rowsOf, rowsOfEach, singular, unusedId } from './names.ts';
import { queryRows } from './query-rows.ts';
import type { Database, Row } from './setup.ts';

/** json-server 1.0. Where its betas disagree, this follows beta 3. */
export function version1(database: Database): Dialect {
  let made = 0;
  const newId = (rows: Row[]): string => unusedId(rows, 'id', () => ++made);
  const lists = (): [string, Row[]][] =>
    Object.keys(database).flatMap((name) =>
      rowsOf(database, name) ? [[name, rowsOf(database, name)!]] : [],
    );

  for (const [, rows] of lists())
    for (const row of rows.filter((row) => typeof row === 'object' && row !== null))
      row.id = typeof row.id === 'number' ? String(row.id) : (row.id ?? newId(rows));

  function withRelated(name: string, row: Row, query: URLSearchParams): Row {
    const whole = { ...row };
    for (const related of query.getAll('_embed')) {
      const parents = rowsOfEach(database, related);
      const children = rowsOf(database, related);
      if (parents) whole[related] = parents.find(({ id }) => id === row[`${related}Id`]);
      else if (children) whole[related] = children.filter((child) => child[`${singular(name)}Id`] === row.id);
    }
    return whole;
  }

  return {
    notFound: { status: 404, body: 'Not Found' },
    read: (_, body) => JSON.parse(body || '{}') as object,
    withRelated,
    list: (name, rows, { searchParams }) => ({
      body: queryRows(
        rows.map((row) => withRelated(name, row, searchParams)),
        searchParams,
      ),
    }),
    create(rows, fields) {
      rows.push({ id: newId(rows), ...fields });
      return { status: 201, body: rows.at(-1) };
    },
    afterDelete(name, gone, query) {
      const key = `${singular(name)}Id`;
      for (const [other, rows] of lists().filter(([other]) => other !== name)) {
        for (const row of rows) if (row[key] === gone.id) row[key] = null;
        if (query.getAll('_dependent').includes(other))
          database[other] = rows.filter((row) => row[key] !== null);
      }
      return gone;
    },
  };
}
