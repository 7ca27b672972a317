import { useEffect, useMemo, useState } from 'react';

const collator = new Intl.Collator('en', { sensitivity: 'base' });
const compare = (a, b) => (typeof a === 'string' ? collator.compare(a, b) : a - b);

export default function Table({ rows, columns, onSelectionChange }) {
  const [by, setBy] = useState(null);
  const [sign, setSign] = useState(0);
  const [chosen, setChosen] = useState(new Set());
  const sorted = useMemo(
    () => [...rows].sort((a, b) => sign && sign * compare(a[by], b[by])),
    [rows, by, sign],
  );
  useEffect(() => {
    onSelectionChange([...chosen].filter((id) => rows.some((row) => row.id === id)));
  }, [chosen, rows, onSelectionChange]);

  const press = (key) => {
    setSign(key !== by || sign === 0 ? 1 : sign === 1 ? -1 : 0);
    setBy(key);
  };
  const flip = (id) => {
    const next = new Set(chosen);
    if (!next.delete(id)) next.add(id);
    setChosen(next);
  };
  return (
    <table>
      <caption>{chosen.size} selected</caption>
      <thead>
        <tr>
          <td>
            <input
              type="checkbox"
              aria-label="Select all"
              checked={chosen.size === rows.length}
              onChange={(event) => setChosen(new Set(event.target.checked ? rows.map((row) => row.id) : []))}
            />
          </td>
          {columns.map(({ key, header }) => (
            <th key={key} aria-sort={['descending', 'none', 'ascending'][key === by ? sign + 1 : 1]}>
              <button onClick={() => press(key)}>
                {header} {key === by && ['▼', '', '▲'][sign + 1]}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sorted.map((row) => (
          <tr key={row.id}>
            <td>
              <input type="checkbox" checked={chosen.has(row.id)} onChange={() => flip(row.id)} />
            </td>
            {columns.map((column) => (
              <td key={column.key}>{column.render ? column.render(row) : row[column.key]}</td>
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <td colSpan={columns.length + 1}>{rows.length} rows</td>
        </tr>
      </tfoot>
    </table>
  );
}
