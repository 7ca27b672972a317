import { useState } from 'react';

const compare = (a, b) => (typeof a === 'number' ? a - b : a.toLowerCase().localeCompare(b.toLowerCase()));

export default function App({ rows, columns, onSelectionChange }) {
  const [sort, setSort] = useState(null);
  const [ticked, setTicked] = useState([]);
  const live = ticked.filter((id) => rows.some((row) => row.id === id));
  const shown = sort ? rows.toSorted((a, b) => sort.sign * compare(a[sort.key], b[sort.key])) : rows;

  function select(ids) {
    setTicked(ids);
    onSelectionChange(ids);
  }

  function press(key) {
    if (sort?.key !== key) setSort({ key, sign: 1 });
    else setSort(sort.sign === 1 ? { key, sign: -1 } : null);
  }

  return (
    <table>
      <caption>Results</caption>
      <thead>
        <tr>
          <th>#</th>
          {columns.map(({ key, header }) => (
            <th
              key={key}
              aria-sort={sort?.key !== key ? 'none' : sort.sign === 1 ? 'ascending' : 'descending'}
            >
              {header}{' '}
              <button aria-label={`Sort by ${header}`} onClick={() => press(key)}>
                ⇅
              </button>
            </th>
          ))}
          <th>
            <input
              type="checkbox"
              aria-label="Select all"
              checked={rows.length > 0 && live.length === rows.length}
              onChange={(event) => select(event.target.checked ? rows.map((row) => row.id) : [])}
            />
          </th>
        </tr>
      </thead>
      <tbody>
        {shown.map((row, index) => (
          <tr key={row.id}>
            <th scope="row">{index + 1}</th>
            {columns.map((column) => (
              <td key={column.key}>{column.render ? column.render(row) : row[column.key]}</td>
            ))}
            <td>
              <input
                type="checkbox"
                aria-label={`Select row ${index + 1}`}
                checked={live.includes(row.id)}
                onChange={() =>
                  select(live.includes(row.id) ? live.filter((id) => id !== row.id) : [...live, row.id])
                }
              />
            </td>
          </tr>
        ))}
        {rows.length === 0 && (
          <tr>
            <td colSpan={columns.length + 2}>No data</td>
          </tr>
        )}
      </tbody>
      <tfoot>
        <tr>
          <td colSpan={columns.length + 2}>
            {live.length} of {rows.length} selected
          </td>
        </tr>
      </tfoot>
    </table>
  );
}
