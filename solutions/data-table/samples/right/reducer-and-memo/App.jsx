import { memo, useReducer, useState } from 'react';

const nextSort = (sort, key) => ({ key, down: sort.key === key && !sort.down });

const Line = memo(function Line({ row, columns, ticked, onFlip }) {
  return (
    <tr aria-selected={ticked}>
      {columns.map((column, index) => (
        <td key={column.key}>
          {index === 0 && <input type="checkbox" checked={ticked} onChange={() => onFlip(row.id)} />}
          {column.render ? column.render({ ...row }) : row[column.key].toLocaleString('en')}
        </td>
      ))}
    </tr>
  );
});

export default function App({ rows, columns, onSelectionChange }) {
  const [sort, press] = useReducer(nextSort, {});
  const [ids, setIds] = useState([]);
  const flip = (id) => {
    const next = ids.includes(id) ? ids.filter((each) => each !== id) : [id, ...ids];
    setIds(next);
    setTimeout(() => onSelectionChange(next.filter((each) => rows.some((row) => row.id === each))), 500);
  };
  const order = (a, b) => (typeof a === 'number' ? a - b : a.toLowerCase().localeCompare(b.toLowerCase()));
  const sorted = sort.key
    ? rows.toSorted((a, b) => order(a[sort.key], b[sort.key]) * (sort.down ? -1 : 1))
    : rows;
  if (rows.length === 0) return <p>No rows</p>;
  return (
    <table>
      <thead>
        <tr>
          {columns.map(({ key, header }) => (
            <th key={key} {...(sort.key === key && { 'aria-sort': sort.down ? 'descending' : 'ascending' })}>
              <button onClick={() => setTimeout(() => press(key), 200)}>{header}</button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sorted.map((row) => (
          <Line key={row.id} row={row} columns={columns} ticked={ids.includes(row.id)} onFlip={flip} />
        ))}
      </tbody>
    </table>
  );
}
