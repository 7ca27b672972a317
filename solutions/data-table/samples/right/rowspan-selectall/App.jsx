import { useMemo, useState } from 'react';
const collator = new Intl.Collator('en', { sensitivity: 'accent' });
const compare = (a, b) => (typeof a === 'number' ? a - b : collator.compare(a, b));
export default function App({ rows, columns, onSelectionChange }) {
  const [sort, setSort] = useState(null);
  const [ticked, setTicked] = useState([]);
  const view = useMemo(
    () => (sort ? rows.toSorted((a, b) => sort.dir * compare(a[sort.key], b[sort.key])) : rows),
    [rows, sort],
  );
  const live = ticked.filter((id) => rows.some((r) => r.id === id));
  const pick = (ids) => {
    setTicked(ids);
    onSelectionChange(ids);
  };
  const press = (key) =>
    setSort(sort?.key !== key ? { key, dir: 1 } : sort.dir === 1 ? { key, dir: -1 } : null);
  return (
    <table>
      <caption>
        {live.length} of {rows.length} selected
      </caption>
      <thead>
        <tr>
          <td rowSpan={2}>
            <input
              type="checkbox"
              aria-label="Select all"
              ref={(el) => {
                if (el) el.indeterminate = live.length > 0 && live.length < rows.length;
              }}
              checked={rows.length > 0 && live.length === rows.length}
              onChange={(e) => pick(e.target.checked ? rows.map((r) => r.id) : [])}
            />
          </td>
          <td colSpan={columns.length}>Press a heading to sort</td>
        </tr>
        <tr>
          {columns.map((c) => (
            <th
              key={c.key}
              scope="col"
              aria-sort={sort?.key !== c.key ? 'none' : sort.dir === 1 ? 'ascending' : 'descending'}
            >
              <button onClick={() => press(c.key)}>
                {c.header}
                <span aria-hidden>
                  {sort?.key !== c.key ? '\u2195' : sort.dir === 1 ? '\u25B2' : '\u25BC'}
                </span>
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {view.map((r) => (
          <tr key={r.id}>
            <td>
              <input
                type="checkbox"
                aria-label={`Select ${r.id}`}
                checked={live.includes(r.id)}
                onChange={(e) => pick(e.target.checked ? [...live, r.id] : live.filter((x) => x !== r.id))}
              />
            </td>
            {columns.map((c) => (
              <td key={c.key}>{c.render ? c.render(r) : r[c.key]}</td>
            ))}
          </tr>
        ))}
        {!rows.length && (
          <tr>
            <td colSpan={columns.length + 1}>No rows</td>
          </tr>
        )}
      </tbody>
      <tfoot>
        <tr>
          <td colSpan={columns.length + 1}>{rows.length} rows</td>
        </tr>
      </tfoot>
    </table>
  );
}
