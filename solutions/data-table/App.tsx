import { type ReactNode, useState } from 'react';

export interface Row {
  id: string;
  [field: string]: string | number;
}

export interface Column {
  key: string;
  header: string;
  render?: (row: Row) => ReactNode;
}

interface Props {
  rows: readonly Row[];
  columns: readonly Column[];
  onSelectionChange: (ids: string[]) => void;
}

interface Sort {
  key: string;
  direction: 'ascending' | 'descending';
}

function sortRows(rows: readonly Row[], { key, direction }: Sort): Row[] {
  // Turning the comparison round keeps ties in order; reversing the result would not.
  const sign = direction === 'ascending' ? 1 : -1;
  return rows.toSorted(({ [key]: a }, { [key]: b }) =>
    typeof a === 'number'
      ? sign * (a - Number(b))
      : sign * String(a).toLowerCase().localeCompare(String(b).toLowerCase()),
  );
}

export default function App({ rows, columns, onSelectionChange }: Props) {
  const [sort, setSort] = useState<Sort>();
  const [ticked, setTicked] = useState<string[]>([]);
  const shown = sort ? sortRows(rows, sort) : rows;

  function sortBy(key: string) {
    const again = sort?.key === key && sort.direction === 'ascending';
    setSort({ key, direction: again ? 'descending' : 'ascending' });
  }

  function tick(id: string, on: boolean) {
    // Starting from `rows` leaves out the ids of rows that have gone.
    const next = rows.map((row) => row.id).filter((each) => (each === id ? on : ticked.includes(each)));
    setTicked(next);
    onSelectionChange(next);
  }

  return (
    <table>
      <thead>
        <tr>
          <th>Select</th>
          {columns.map(({ key, header }) => (
            <th key={key} aria-sort={sort?.key === key ? sort.direction : undefined}>
              <button type="button" onClick={() => sortBy(key)}>
                {header}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {shown.map((row) => (
          <tr key={row.id}>
            <td>
              <input
                type="checkbox"
                aria-label={`Select ${row.id}`}
                checked={ticked.includes(row.id)}
                onChange={(event) => tick(row.id, event.target.checked)}
              />
            </td>
            {columns.map(({ key, render }) => (
              <td key={key}>{render ? render(row) : row[key]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
